/** Tests of the platform as a whole: real recordings, restarts, faults and backups. */
@NullMarked
package org.phaselock.standalone.platform;

import org.jspecify.annotations.NullMarked;
