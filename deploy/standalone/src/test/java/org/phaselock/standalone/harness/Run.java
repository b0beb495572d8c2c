package org.phaselock.standalone.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.phaselock.standalone.Phaselock;
import tools.jackson.databind.JsonNode;

/** A command that has ended. */
public record Run(int status, String out, String err) {
  /** Runs a command inside this process. Arguments may be paths and numbers. */
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Phaselock.commands(() -> false)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(words(arguments).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Arrays among the arguments are spread. */
  public static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            word ->
                word instanceof Object[] more ? words(more).stream() : Stream.of(word.toString()))
        .toList();
  }

  /** Fails the test on any other status, and shows the messages. */
  public Run expect(int expected) {
    assertThat(status).as(() -> err + out).isEqualTo(expected);
    return this;
  }

  /** What a successful {@code --json} printed. */
  public List<JsonNode> lines() {
    return expect(0).out.lines().map(Json::parse).toList();
  }

  /** The id that a successful {@code record --json} printed. */
  public String session() {
    return lines().get(0).get("session").asString();
  }
}
