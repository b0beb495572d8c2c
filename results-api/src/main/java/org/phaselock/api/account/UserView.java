package org.phaselock.api.account;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.access.Role;

/**
 * A person who can sign in.
 *
 * @param providerId their subject or verified e-mail address at the OpenID Connect provider
 */
public record UserView(
    UUID id,
    String name,
    Role role,
    List<String> sites,
    boolean hasPassword,
    @Nullable String providerId,
    boolean disabled,
    Instant createdAt) {}
