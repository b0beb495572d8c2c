/** A small neural network that gives a second opinion on whether an average holds a response. */
@NullMarked
package org.phaselock.analysis.classifier;

import org.jspecify.annotations.NullMarked;
