package org.phaselock.agent.protocol;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the built-in protocols, or prints one. */
@Command(
    name = "protocols",
    description = "Lists the built-in protocols, or prints one as YAML to start your own from.")
public final class ProtocolsCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The protocol to print.")
  private @Nullable String name;

  @Override
  public void run() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    if (name != null) {
      out.print(Protocols.builtInText(name));
    } else {
      for (String builtIn : Protocols.BUILT_IN) {
        // Each file opens with a comment of one line that says what it is.
        out.printf(
            "%-16s %s%n",
            builtIn, Protocols.builtInText(builtIn).lines().findFirst().orElseThrow().substring(2));
      }
    }
    out.flush();
  }
}
