/** The command that runs the benchmarks. */
@NullMarked
package org.phaselock.benchmarks;

import org.jspecify.annotations.NullMarked;
