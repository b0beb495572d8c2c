/** The analysis of a whole session, shared by files, the live platform and replays. */
@NullMarked
package org.phaselock.analysis.session;

import org.jspecify.annotations.NullMarked;
