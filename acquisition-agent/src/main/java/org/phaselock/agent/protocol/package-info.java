/** Reads protocols from YAML files, and holds the built-in ones. */
@NullMarked
package org.phaselock.agent.protocol;

import org.jspecify.annotations.NullMarked;
