/** What all routes share: problems, paging, ETags and the checks on requests. */
@NullMarked
package org.phaselock.api.web;

import org.jspecify.annotations.NullMarked;
