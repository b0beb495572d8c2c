/** Makes the sounds that are played, and finds the pitch of any that a protocol names. */
@NullMarked
package org.phaselock.agent.stimulus;

import org.jspecify.annotations.NullMarked;
