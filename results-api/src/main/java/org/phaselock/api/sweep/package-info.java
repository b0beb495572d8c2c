/** The stored sweeps, in chunks. */
@NullMarked
package org.phaselock.api.sweep;

import org.jspecify.annotations.NullMarked;
