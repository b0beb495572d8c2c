/** Clinics, and the broker credential with which each one's agents connect. */
@NullMarked
package org.phaselock.api.site;

import org.jspecify.annotations.NullMarked;
