/** What pitch tracking is usual for an age group, and where one subject stands. */
@NullMarked
package org.phaselock.analysis.norm;

import org.jspecify.annotations.NullMarked;
