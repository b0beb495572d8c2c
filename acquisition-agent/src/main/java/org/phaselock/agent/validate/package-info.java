/** Lets a lab measure a protocol's error rate and speed. */
@NullMarked
package org.phaselock.agent.validate;

import org.jspecify.annotations.NullMarked;
