/** What a clinician does with a session: stopping, notes, reviews and corrections. */
@NullMarked
package org.phaselock.api.review;

import org.jspecify.annotations.NullMarked;
