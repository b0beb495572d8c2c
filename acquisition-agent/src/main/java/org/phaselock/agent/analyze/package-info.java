/** Analyses finished recordings with no server. */
@NullMarked
package org.phaselock.agent.analyze;

import org.jspecify.annotations.NullMarked;
