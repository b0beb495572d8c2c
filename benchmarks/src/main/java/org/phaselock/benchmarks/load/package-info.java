/** Simulated rooms and dashboards against a server on loopback. */
@NullMarked
package org.phaselock.benchmarks.load;

import org.jspecify.annotations.NullMarked;
