/** The analysis alone: one sweep, and a whole file. */
@NullMarked
package org.phaselock.benchmarks.analysis;

import org.jspecify.annotations.NullMarked;
