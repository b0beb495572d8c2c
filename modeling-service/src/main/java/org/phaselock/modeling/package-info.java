/** Measures pitch tracking at each checkpoint, fits its trend and advises. */
@NullMarked
package org.phaselock.modeling;

import org.jspecify.annotations.NullMarked;
