package org.phaselock.api.account;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.access.Role;

/** A program's token, without its secret. */
record TokenView(
    UUID id,
    String name,
    Role role,
    List<String> sites,
    Instant createdAt,
    @Nullable Instant expiresAt,
    boolean revoked) {}
