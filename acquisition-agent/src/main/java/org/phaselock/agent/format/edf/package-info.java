/** EDF and BDF, with their + forms. */
@NullMarked
package org.phaselock.agent.format.edf;

import org.jspecify.annotations.NullMarked;
