/** The append-only, hash-chained trail of who did what. */
@NullMarked
package org.phaselock.api.audit;

import org.jspecify.annotations.NullMarked;
