/** What the OpenAPI document says beyond the routes themselves. */
@NullMarked
package org.phaselock.api.openapi;

import org.jspecify.annotations.NullMarked;
