/** Reads the sites' topics into the database, and tells agents when a session is safe. */
@NullMarked
package org.phaselock.api.ingest;

import org.jspecify.annotations.NullMarked;
