/** A server of the benchmarks' own, and what it uses of the computer. */
@NullMarked
package org.phaselock.benchmarks.server;

import org.jspecify.annotations.NullMarked;
