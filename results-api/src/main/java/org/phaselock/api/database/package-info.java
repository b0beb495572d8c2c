/** The database's roles and failures, and what repositories share. */
@NullMarked
package org.phaselock.api.database;

import org.jspecify.annotations.NullMarked;
