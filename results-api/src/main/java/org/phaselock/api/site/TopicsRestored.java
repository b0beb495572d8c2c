package org.phaselock.api.site;

/** Published when a known site's topics were made again, so that all their messages are gone. */
public record TopicsRestored(String site) {}
