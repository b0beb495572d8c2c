/** A session's sweeps as a BIDS-EEG folder in BrainVision format. */
@NullMarked
package org.phaselock.report.bids;

import org.jspecify.annotations.NullMarked;
