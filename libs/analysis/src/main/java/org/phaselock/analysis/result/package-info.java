/** What an analysis reports; component names are the names in JSON. */
@NullMarked
package org.phaselock.analysis.result;

import org.jspecify.annotations.NullMarked;
