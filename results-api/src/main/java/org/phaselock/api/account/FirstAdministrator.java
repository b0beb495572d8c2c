package org.phaselock.api.account;

import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Caller;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Makes {@code phaselock.admin-token} a token, with which all other accounts can be created. */
@Component
class FirstAdministrator implements SmartInitializingSingleton {
  private static final int SHORTEST = 32;

  private final Tokens tokens;
  private final String token;

  FirstAdministrator(Tokens tokens, @Value("${phaselock.admin-token:}") String token) {
    this.tokens = tokens;
    this.token = token.strip();
  }

  @Override
  public void afterSingletonsInstantiated() {
    if (!token.isEmpty()) {
      BadInput.require(
          token.length() >= SHORTEST,
          "phaselock.admin-token must have at least %d random characters.",
          SHORTEST);
      Caller.SYSTEM.run(() -> tokens.adopt("admin", token));
    }
  }
}
