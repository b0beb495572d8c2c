/** A PostgreSQL that is unpacked from a library and runs beside this process. */
@NullMarked
package org.phaselock.standalone.database;

import org.jspecify.annotations.NullMarked;
