/** What the Kafka Streams services share: running, reading every site's topic, and state. */
@NullMarked
package org.phaselock.streaming;

import org.jspecify.annotations.NullMarked;
