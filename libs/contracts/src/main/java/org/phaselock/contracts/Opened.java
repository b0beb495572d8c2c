package org.phaselock.contracts;

/** A session begins, or goes on after a provisional close. It is RECORDING unless it has ended. */
public record Opened(SweepsMessage.Start start) implements DetectionsMessage, ModelsMessage {}
