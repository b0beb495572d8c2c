/** Copies of a server's data, taken while it runs, and their restoring. */
@NullMarked
package org.phaselock.standalone.backup;

import org.jspecify.annotations.NullMarked;
