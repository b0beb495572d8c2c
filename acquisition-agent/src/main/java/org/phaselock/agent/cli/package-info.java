/** The lab's commands, and how their failures become messages and exit statuses. */
@NullMarked
package org.phaselock.agent.cli;

import org.jspecify.annotations.NullMarked;
