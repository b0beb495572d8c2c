package org.phaselock.api.site;

/**
 * Published when a known site's topics had to be made again, so that all their messages are gone.
 */
public record TopicsRestored(String site) {}
