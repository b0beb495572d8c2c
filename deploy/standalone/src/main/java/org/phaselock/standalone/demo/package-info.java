/** Simulated subjects, recorded by the real agent for a first look at the platform. */
@NullMarked
package org.phaselock.standalone.demo;

import org.jspecify.annotations.NullMarked;
