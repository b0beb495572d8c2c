/** A Kafka broker that runs inside this process. */
@NullMarked
package org.phaselock.standalone.broker;

import org.jspecify.annotations.NullMarked;
