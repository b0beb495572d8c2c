/** Prints results, for people and for programs. */
@NullMarked
package org.phaselock.agent.report;

import org.jspecify.annotations.NullMarked;
