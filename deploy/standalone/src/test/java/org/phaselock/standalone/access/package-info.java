/** Sites, roles and the audit trail, on the whole platform. */
@NullMarked
package org.phaselock.standalone.access;

import org.jspecify.annotations.NullMarked;
