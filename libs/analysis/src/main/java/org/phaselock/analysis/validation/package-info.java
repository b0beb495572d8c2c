/** Measures how often and how soon a protocol's verdicts are right, beside the published rules. */
@NullMarked
package org.phaselock.analysis.validation;

import org.jspecify.annotations.NullMarked;
