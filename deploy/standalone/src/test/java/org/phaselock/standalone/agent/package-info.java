/** Tests of the agent as a process in front of the real platform. */
@NullMarked
package org.phaselock.standalone.agent;

import org.jspecify.annotations.NullMarked;
