package org.phaselock.api.signin;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The OpenID Connect provider.
 *
 * @param issuer its address; null for none
 * @param name on the sign-in page
 */
@ConfigurationProperties("phaselock.oidc")
record ProviderSettings(
    @Nullable String issuer,
    @DefaultValue("phaselock") String clientId,
    @DefaultValue("") String clientSecret,
    @DefaultValue("single sign-on") String name) {}
