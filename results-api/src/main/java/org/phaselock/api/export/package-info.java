/** Reports and exports of sessions, each recorded in the audit trail before it is sent. */
@NullMarked
package org.phaselock.api.export;

import org.jspecify.annotations.NullMarked;
