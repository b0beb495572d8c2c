/** Trains, keeps and activates classifiers, and gives their opinions on sessions. */
@NullMarked
package org.phaselock.api.classifier;

import org.jspecify.annotations.NullMarked;
