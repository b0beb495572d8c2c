/** Reads BrainVision recordings: a header, a marker file and binary or text data. */
@NullMarked
package org.phaselock.agent.format.brainvision;

import org.jspecify.annotations.NullMarked;
