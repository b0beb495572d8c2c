package org.phaselock.agent.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Says whether Ctrl-C or SIGTERM has come. The first question starts the watch, so a command that
 * never asks is ended at once, as usual. One that asks may finish, and keeps its exit status.
 */
public final class Signals implements BooleanSupplier {
  private static final int GRACE_SECONDS = 60;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final AtomicBoolean watching = new AtomicBoolean();
  private volatile boolean received;

  @Override
  public boolean getAsBoolean() {
    if (watching.compareAndSet(false, true)) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "interruption"));
      } catch (IllegalStateException alreadyEnding) {
        received = true;
      }
    }
    return received;
  }

  private void awaitCommand() {
    received = true;
    Runtime.getRuntime()
        .halt(status.completeOnTimeout(Main.FAILED, GRACE_SECONDS, TimeUnit.SECONDS).join());
  }

  /** Runs the command, and ends the process with its status. */
  public void exitAfter(IntSupplier command) {
    try {
      status.complete(command.getAsInt());
    } finally {
      status.complete(Main.FAILED);
    }
    System.exit(status.join());
  }
}
