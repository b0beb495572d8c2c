/** Exponential models of how pitch tracking improves as sweeps are added. */
@NullMarked
package org.phaselock.analysis.trend;

import org.jspecify.annotations.NullMarked;
