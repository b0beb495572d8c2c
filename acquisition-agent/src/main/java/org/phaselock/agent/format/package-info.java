/** Opens a file of EEG in whichever format its content shows. */
@NullMarked
package org.phaselock.agent.format;

import org.jspecify.annotations.NullMarked;
