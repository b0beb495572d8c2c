/** The topics, and the messages that agents and services exchange on them. */
@NullMarked
package org.phaselock.contracts;

import org.jspecify.annotations.NullMarked;
