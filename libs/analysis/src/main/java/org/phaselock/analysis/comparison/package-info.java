/**
 * Compares detection rates and times to detect across conditions and methods in a group of
 * subjects.
 */
@NullMarked
package org.phaselock.analysis.comparison;

import org.jspecify.annotations.NullMarked;
