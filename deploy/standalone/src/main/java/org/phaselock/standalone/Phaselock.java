package org.phaselock.standalone;

import java.util.function.BooleanSupplier;
import org.phaselock.agent.cli.Main;
import org.phaselock.agent.cli.Signals;
import org.phaselock.standalone.host.Logs;
import picocli.CommandLine;

/** The entry point that has every command: the lab's and the server's. */
public final class Phaselock {
  private Phaselock() {}

  public static void main(String[] arguments) {
    Logs.discard();
    Signals signals = new Signals();
    signals.exitAfter(() -> commands(signals).execute(arguments));
  }

  /** The commands, which end once {@code interrupted} is true. */
  public static CommandLine commands(BooleanSupplier interrupted) {
    return Main.commands(
        interrupted,
        new DemoCommand(interrupted),
        new ServeCommand(interrupted),
        new BackupCommand(),
        new RestoreCommand());
  }
}
