/** How a request proves who sent it: a token, a password or an OpenID Connect provider. */
@NullMarked
package org.phaselock.api.signin;

import org.jspecify.annotations.NullMarked;
