/** Shows that the audit trail is whole, and that verdicts follow from the stored sweeps. */
@NullMarked
package org.phaselock.api.integrity;

import org.jspecify.annotations.NullMarked;
