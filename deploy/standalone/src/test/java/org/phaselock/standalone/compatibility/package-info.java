/** Holds this version to what each earlier release sent and stored. */
@NullMarked
package org.phaselock.standalone.compatibility;

import org.jspecify.annotations.NullMarked;
