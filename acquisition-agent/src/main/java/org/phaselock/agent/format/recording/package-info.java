/** What the readers of continuous recordings share. */
@NullMarked
package org.phaselock.agent.format.recording;

import org.jspecify.annotations.NullMarked;
