package org.phaselock.api.account;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;

/** Hashes passwords with salted PBKDF2. A hash names its scheme, so that a later one can follow. */
final class Passwords {
  private static final int SHORTEST = 12;
  private static final int LONGEST = 256;
  private static final String SCHEME = "pbkdf2@SpringSecurity_v5_8";
  private static final PasswordEncoder ENCODER =
      new DelegatingPasswordEncoder(
          SCHEME, Map.of(SCHEME, Pbkdf2PasswordEncoder.defaultsForSpringSecurity_v5_8()));

  private Passwords() {}

  static String hash(String password) {
    BadInput.require(
        password.length() >= SHORTEST && password.length() <= LONGEST,
        "A password must have %d to %d characters.",
        SHORTEST,
        LONGEST);
    return encode(password);
  }

  /** Takes as long without a hash as with one, so the time does not tell which users exist. */
  static boolean matches(String password, @Nullable String hash) {
    if (hash == null) {
      encode(password);
      return false;
    }
    return ENCODER.matches(normal(password), hash);
  }

  private static String encode(String password) {
    return requireNonNull(ENCODER.encode(normal(password)));
  }

  private static String normal(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC);
  }
}
