package org.phaselock.report.pdf;

/** Text in one style. */
public record Span(String text, Style style) {}
