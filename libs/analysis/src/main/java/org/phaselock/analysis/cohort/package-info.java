/**
 * Simulated adults and neonates who differ from each other, recorded as in the published studies.
 */
@NullMarked
package org.phaselock.analysis.cohort;

import org.jspecify.annotations.NullMarked;
