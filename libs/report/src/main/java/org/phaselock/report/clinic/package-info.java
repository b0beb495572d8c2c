/** The report of a session that goes into a patient's file. */
@NullMarked
package org.phaselock.report.clinic;

import org.jspecify.annotations.NullMarked;
