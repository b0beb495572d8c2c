/** Detection rates and times to detect among the sessions of one protocol. */
@NullMarked
package org.phaselock.api.cohort;

import org.jspecify.annotations.NullMarked;
