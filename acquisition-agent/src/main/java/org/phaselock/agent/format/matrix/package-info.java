/** Matrices of ready-cut sweeps. */
@NullMarked
package org.phaselock.agent.format.matrix;

import org.jspecify.annotations.NullMarked;
