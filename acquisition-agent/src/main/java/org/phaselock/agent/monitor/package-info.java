/** Shows the operator how a running test goes, and how good its signal is. */
@NullMarked
package org.phaselock.agent.monitor;

import org.jspecify.annotations.NullMarked;
