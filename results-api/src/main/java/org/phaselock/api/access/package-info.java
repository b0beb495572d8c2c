/** Who is calling, with which role, and which sites they see. */
@NullMarked
package org.phaselock.api.access;

import org.jspecify.annotations.NullMarked;
