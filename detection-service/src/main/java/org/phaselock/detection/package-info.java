/** Analyses each sweep as it comes, and tells the agent when to stop. */
@NullMarked
package org.phaselock.detection;

import org.jspecify.annotations.NullMarked;
