/** A condition's course: its statistics after each sweep, and its average. */
@NullMarked
package org.phaselock.api.trace;

import org.jspecify.annotations.NullMarked;
