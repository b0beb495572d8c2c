/** Reads Neuroscan's continuous files. */
@NullMarked
package org.phaselock.agent.format.cnt;

import org.jspecify.annotations.NullMarked;
