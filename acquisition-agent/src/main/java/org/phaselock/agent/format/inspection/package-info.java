/** Tells what a file holds. */
@NullMarked
package org.phaselock.agent.format.inspection;

import org.jspecify.annotations.NullMarked;
