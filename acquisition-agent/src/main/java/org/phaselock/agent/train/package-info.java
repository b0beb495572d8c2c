/** Trains the classifier from the command line, and shows the simulated cohorts. */
@NullMarked
package org.phaselock.agent.train;

import org.jspecify.annotations.NullMarked;
