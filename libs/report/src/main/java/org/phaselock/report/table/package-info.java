/** Tidy tables of results, traces and cohorts, in which users' text stays text. */
@NullMarked
package org.phaselock.report.table;

import org.jspecify.annotations.NullMarked;
