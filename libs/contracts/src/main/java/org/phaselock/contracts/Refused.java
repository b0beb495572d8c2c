package org.phaselock.contracts;

/** The server had no room for a session and analyses none of it. Its agent may send it again. */
public record Refused(String reason) implements DetectionsMessage, ModelsMessage {}
