/** The simulator as a source, and as a BDF file. */
@NullMarked
package org.phaselock.agent.simulation;

import org.jspecify.annotations.NullMarked;
