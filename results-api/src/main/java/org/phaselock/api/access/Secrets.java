package org.phaselock.api.access;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes secrets of 256 random bits. They cannot be guessed, so a fast hash protects them. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  public static String next() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
