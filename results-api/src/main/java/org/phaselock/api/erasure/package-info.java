/** Removes a subject's data for good. */
@NullMarked
package org.phaselock.api.erasure;

import org.jspecify.annotations.NullMarked;
