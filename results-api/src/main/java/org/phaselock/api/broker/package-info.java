/** What this service does on the Kafka broker, other than reading. */
@NullMarked
package org.phaselock.api.broker;

import org.jspecify.annotations.NullMarked;
