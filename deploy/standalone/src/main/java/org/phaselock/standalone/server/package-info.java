/** The broker, the database and the three services, started and stopped together. */
@NullMarked
package org.phaselock.standalone.server;

import org.jspecify.annotations.NullMarked;
