package org.phaselock.api.session;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A clinician's remark.
 *
 * @param replaces an earlier note that this one corrects
 */
public record Note(UUID id, Instant at, String author, String text, @Nullable UUID replaces)
    implements Amendment {}
