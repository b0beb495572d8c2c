package org.phaselock.standalone.dashboard;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;

/**
 * Programs that a test needs from the system. CI installs them, so only elsewhere does a missing
 * one skip the test.
 */
final class Installed {
  private Installed() {}

  static <T> T require(String what, Optional<T> found) {
    assumeTrue(
        found.isPresent() || Boolean.parseBoolean(System.getenv("CI")),
        "This test needs " + what + ".");
    return found.orElseThrow(() -> new AssertionError("CI must install " + what + "."));
  }
}
