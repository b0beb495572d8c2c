package org.phaselock.standalone.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;

/** An answer over HTTP. */
public record Reply(int status, byte[] bytes) {
  public String text() {
    return new String(bytes, UTF_8);
  }

  public JsonNode json() {
    return Json.parse(text());
  }

  /** Fails the test on any other status, and shows the body. */
  public Reply expect(int expected) {
    assertThat(status).as(this::text).isEqualTo(expected);
    return this;
  }
}
