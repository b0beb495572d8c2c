/** Reads MATLAB's files of level 5 and version 7.3 a value at a time, in bounded memory. */
@NullMarked
package org.phaselock.agent.format.mat;

import org.jspecify.annotations.NullMarked;
