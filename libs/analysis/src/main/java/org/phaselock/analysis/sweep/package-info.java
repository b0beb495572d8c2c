/** Sweeps, and the continuous signal that they are cut from. */
@NullMarked
package org.phaselock.analysis.sweep;

import org.jspecify.annotations.NullMarked;
