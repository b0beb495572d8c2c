/** Decides after every sweep whether there is a response, at a known rate of error. */
@NullMarked
package org.phaselock.analysis.verdict;

import org.jspecify.annotations.NullMarked;
