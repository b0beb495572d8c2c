/** What a test plays, how its sweeps are prepared and measured, and when it stops. */
@NullMarked
package org.phaselock.analysis.protocol;

import org.jspecify.annotations.NullMarked;
