package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a command did, run in this process as from a terminal. */
public record Run(int status, String out, String err) {
  /** Each argument is passed as its text. */
  public static Run of(Object... arguments) {
    return on(Main.commands(), arguments);
  }

  static Run on(CommandLine commands, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        commands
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

  /** The lines of a run that must have succeeded. */
  public List<JsonNode> json() {
    return output().lines().map(JsonMapper.shared()::readTree).toList();
  }

  /** The one message of a run that must have been refused as bad input. */
  public String refusal() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err.lines()).hasSize(1);
    return err;
  }
}
