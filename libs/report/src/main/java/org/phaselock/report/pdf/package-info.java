/** Sets text in any script, tables and charts on A4 pages. */
@NullMarked
package org.phaselock.report.pdf;

import org.jspecify.annotations.NullMarked;
