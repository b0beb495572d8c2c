package org.phaselock.api.session;

import java.util.List;

/** All that people added to a session, oldest first. */
public record History(List<Note> notes, List<Review> reviews, List<Correction> corrections) {}
