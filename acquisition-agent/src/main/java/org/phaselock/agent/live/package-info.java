/** Amplifiers that stream as they record: over TCP, or through standard input. */
@NullMarked
package org.phaselock.agent.live;

import org.jspecify.annotations.NullMarked;
