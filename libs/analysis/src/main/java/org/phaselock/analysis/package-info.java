/** What every part of the analysis shares: refusals, warnings and their formatting. */
@NullMarked
package org.phaselock.analysis;

import org.jspecify.annotations.NullMarked;
