/** What every part of the analysis shares: the refusal of bad input, and warnings. */
@NullMarked
package org.phaselock.analysis;

import org.jspecify.annotations.NullMarked;
