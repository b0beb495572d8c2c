package org.phaselock.standalone.harness;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** One process of a {@link Cluster}. */
public final class Part {
  private final Supplier<Child> launch;
  private final Consumer<Child> readiness;
  private Child child;

  /** Starts it, and does not wait. */
  Part(Supplier<Child> launch, Consumer<Child> readiness) {
    this.launch = launch;
    this.readiness = readiness;
    this.child = launch.get();
  }

  public void awaitReady() {
    readiness.accept(child);
  }

  public void kill() {
    child.kill();
  }

  /** {@code kill -9}, and a new start. */
  public void crash() {
    kill();
    child = launch.get();
    awaitReady();
  }
}
