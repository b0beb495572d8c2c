package org.phaselock.api.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * SHA-256 over a list of fields. Each is written as its length in bytes, a colon and its bytes, and
 * null as a hyphen, so that no two lists give the same input.
 */
public final class Digest {
  private final MessageDigest sha256 = sha256();

  /** Plain SHA-256, as PostgreSQL's function of that name computes it. */
  public static byte[] of(byte[] bytes) {
    return sha256().digest(bytes);
  }

  public Digest addBytes(byte @Nullable [] field) {
    sha256.update((field == null ? "-" : field.length + ":").getBytes(UTF_8));
    if (field != null) {
      sha256.update(field);
    }
    return this;
  }

  /** Adds each field's text, in UTF-8. */
  public Digest add(@Nullable Object... fields) {
    for (Object field : fields) {
      addBytes(field == null ? null : field.toString().getBytes(UTF_8));
    }
    return this;
  }

  public String hex() {
    return HexFormat.of().formatHex(sha256.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
