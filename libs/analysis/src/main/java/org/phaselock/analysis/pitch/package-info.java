/** How closely an average follows the pitch of its stimulus. */
@NullMarked
package org.phaselock.analysis.pitch;

import org.jspecify.annotations.NullMarked;
