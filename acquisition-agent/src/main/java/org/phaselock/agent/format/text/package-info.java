/** Text files in any common encoding, and the numbers in them. */
@NullMarked
package org.phaselock.agent.format.text;

import org.jspecify.annotations.NullMarked;
