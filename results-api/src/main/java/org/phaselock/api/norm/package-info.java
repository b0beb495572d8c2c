/** Builds the network's own norms from reviewed sessions, and places a session against them. */
@NullMarked
package org.phaselock.api.norm;

import org.jspecify.annotations.NullMarked;
