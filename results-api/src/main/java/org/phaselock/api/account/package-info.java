/** Users and tokens, with their roles and sites. */
@NullMarked
package org.phaselock.api.account;

import org.jspecify.annotations.NullMarked;
