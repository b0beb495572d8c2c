/** Queries as the database grows. */
@NullMarked
package org.phaselock.benchmarks.storage;

import org.jspecify.annotations.NullMarked;
