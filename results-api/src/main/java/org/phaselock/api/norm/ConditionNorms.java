package org.phaselock.api.norm;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.GroupNorm;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.norm.Standing;

/**
 * One condition beside the norms that hold for it.
 *
 * @param message its standing, or why it has none, in a clinician's words
 * @param network of the other subjects who were tested alike
 * @param published where the stimulus and the age group are those of the paper
 */
public record ConditionNorms(
    String condition,
    String message,
    @Nullable Standing standing,
    @Nullable GroupNorm network,
    @Nullable PublishedNorm published) {}
