/** Reads Curry 7 and 8 recordings: data, parameters, labels and events. */
@NullMarked
package org.phaselock.agent.format.curry;

import org.jspecify.annotations.NullMarked;
