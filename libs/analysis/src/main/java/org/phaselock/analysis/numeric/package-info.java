/** Small numerical tools that the statistics and the verdict share. */
@NullMarked
package org.phaselock.analysis.numeric;

import org.jspecify.annotations.NullMarked;
