package org.phaselock.agent.stop;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.result.Verdict;

/** Sends each stop once, and nothing after the session's. Any thread may call, and none waits. */
public final class StopSignal implements Closeable {
  private final @Nullable StopCommand command;
  private final @Nullable StopSocket socket;
  private final Set<String> stopped = new HashSet<>();
  private boolean sessionStopped;

  /** Either way of sending may be left out. */
  public StopSignal(@Nullable String commandLine, @Nullable Integer port, Consumer<String> notices)
      throws IOException {
    this.command = commandLine == null ? null : new StopCommand(commandLine, notices);
    this.socket = port == null ? null : new StopSocket(port);
  }

  public synchronized void stopCondition(
      String session, Condition condition, @Nullable Verdict verdict) {
    if (!sessionStopped && stopped.add(condition.name())) {
      send(StopEvent.ofCondition(session, condition, verdict));
    }
  }

  public synchronized void stopSession(String session) {
    if (!sessionStopped) {
      sessionStopped = true;
      send(StopEvent.ofSession(session));
    }
  }

  private void send(StopEvent event) {
    if (socket != null) {
      socket.send(event);
    }
    if (command != null) {
      command.send(event);
    }
  }

  @Override
  public void close() throws IOException {
    if (command != null) {
      command.close();
    }
    if (socket != null) {
      socket.close();
    }
  }
}
