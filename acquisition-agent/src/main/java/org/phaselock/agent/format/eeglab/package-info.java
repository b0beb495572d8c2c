/** Reads EEGLAB's datasets, continuous and epoched. */
@NullMarked
package org.phaselock.agent.format.eeglab;

import org.jspecify.annotations.NullMarked;
