package org.phaselock.analysis.preparation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Band;

/**
 * Which rows of a signal are tested against which, and through what filter.
 *
 * @param tested positions among the rows of each block
 * @param reference the rows whose mean is subtracted
 */
record Montage(List<Integer> tested, List<Integer> reference, @Nullable Band band) {}
