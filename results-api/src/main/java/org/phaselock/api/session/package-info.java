/** Stored sessions: their life, their lookup by site, and how they are shown. */
@NullMarked
package org.phaselock.api.session;

import org.jspecify.annotations.NullMarked;
