/** What every benchmark needs: a place to work, samples, and a way to print figures. */
@NullMarked
package org.phaselock.benchmarks.report;

import org.jspecify.annotations.NullMarked;
