/**
 * Turns a continuous signal into sweeps: referencing, filtering, resampling, cutting and rejection.
 */
@NullMarked
package org.phaselock.analysis.preparation;

import org.jspecify.annotations.NullMarked;
