/** The commands that run the whole platform in one process, and back it up. */
@NullMarked
package org.phaselock.standalone;

import org.jspecify.annotations.NullMarked;
