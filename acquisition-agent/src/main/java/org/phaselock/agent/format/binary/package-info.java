/** Numbers on disk, read piece by piece so that memory does not grow with the file. */
@NullMarked
package org.phaselock.agent.format.binary;

import org.jspecify.annotations.NullMarked;
