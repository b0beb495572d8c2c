/** What the agent reads from: continuous recordings and matrices of ready-cut sweeps. */
@NullMarked
package org.phaselock.agent.source;

import org.jspecify.annotations.NullMarked;
