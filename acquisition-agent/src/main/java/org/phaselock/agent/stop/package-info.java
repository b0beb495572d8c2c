/** Tells the stimulus computer when a condition, or the whole session, needs no more sound. */
@NullMarked
package org.phaselock.agent.stop;

import org.jspecify.annotations.NullMarked;
