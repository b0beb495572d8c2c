package org.phaselock.api.session;

import java.time.Instant;
import java.util.UUID;

/** A change to a session's particulars, with what they were before. */
public record Correction(
    UUID id, Instant at, String author, String reason, Particulars before, Particulars after)
    implements Amendment {}
