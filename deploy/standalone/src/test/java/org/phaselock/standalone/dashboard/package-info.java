/** The dashboard in a real browser, and exports in the programs that read them. */
@NullMarked
package org.phaselock.standalone.dashboard;

import org.jspecify.annotations.NullMarked;
