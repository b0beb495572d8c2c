package org.phaselock.agent.protocol;

import org.phaselock.analysis.protocol.Protocol;
import picocli.CommandLine.Option;

/** A mixin for commands that cannot do without a protocol. */
public final class ProtocolFlag {
  @Option(
      names = "--protocol",
      required = true,
      paramLabel = "P",
      description = "A YAML file, or a built-in protocol's name.")
  private String nameOrFile = "";

  public Protocol load() {
    return Protocols.load(nameOrFile);
  }
}
