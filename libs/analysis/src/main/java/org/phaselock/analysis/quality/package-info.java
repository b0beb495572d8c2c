/** A condition's pitch tracking while it is recorded, and how long it should go on. */
@NullMarked
package org.phaselock.analysis.quality;

import org.jspecify.annotations.NullMarked;
