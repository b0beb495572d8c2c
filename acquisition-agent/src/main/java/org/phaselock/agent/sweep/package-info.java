/** Turns a source into a protocol's sweeps. */
@NullMarked
package org.phaselock.agent.sweep;

import org.jspecify.annotations.NullMarked;
