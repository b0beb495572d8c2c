/** Messages that a service could not use, with the reasons. */
@NullMarked
package org.phaselock.api.setaside;

import org.jspecify.annotations.NullMarked;
