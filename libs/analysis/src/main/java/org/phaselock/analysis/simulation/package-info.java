/** Seeded EEG with a known response, or none, and the faults of real recordings. */
@NullMarked
package org.phaselock.analysis.simulation;

import org.jspecify.annotations.NullMarked;
