/**
 * The published statistics, each updated at a cost that does not grow with the number of sweeps.
 */
@NullMarked
package org.phaselock.analysis.statistics;

import org.jspecify.annotations.NullMarked;
