package org.phaselock.api.site;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A site.
 *
 * @param credentialIssuedAt null while its credential is revoked
 */
record SiteView(String name, Instant createdAt, @Nullable Instant credentialIssuedAt) {}
