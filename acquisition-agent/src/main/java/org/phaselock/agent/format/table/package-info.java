/** Finds the matrix of numbers in a text file, as spreadsheets and scripts save it. */
@NullMarked
package org.phaselock.agent.format.table;

import org.jspecify.annotations.NullMarked;
