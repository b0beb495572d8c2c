/** Runs a test: takes a source's sweeps into the spool, and obeys the server's answers. */
@NullMarked
package org.phaselock.agent.record;

import org.jspecify.annotations.NullMarked;
