/** The service that stores sessions, guards and audits them, and serves them over REST. */
@NullMarked
package org.phaselock.api;

import org.jspecify.annotations.NullMarked;
