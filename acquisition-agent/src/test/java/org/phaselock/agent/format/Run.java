package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.phaselock.agent.cli.Main;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command as a user runs it, and what came of it. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commands()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** The output of a run that must have succeeded. */
  public String output() {
    assertThat(status).as(err).isZero();
    return out;
  }

  public JsonNode json() {
    return JsonMapper.shared().readTree(output());
  }

  /** The message of a run that must have been refused as bad input. */
  public String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
