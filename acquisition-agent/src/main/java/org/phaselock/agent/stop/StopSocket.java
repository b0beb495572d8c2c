package org.phaselock.agent.stop;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.BadInput;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Serves each stop as a line of JSON on loopback. A late listener gets the earlier lines too. */
final class StopSocket implements Closeable {
  private static final int LISTENERS = 64;

  /** Holds all the lines of the largest session, so a listener that never reads blocks nobody. */
  private static final int SEND_BUFFER_BYTES = 256 << 10;

  private final JsonMapper json =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
  private final ServerSocket server;
  private final ByteArrayOutputStream lines = new ByteArrayOutputStream();
  private final List<Socket> listeners = new ArrayList<>();

  StopSocket(int port) throws IOException {
    BadInput.require(
        port >= 1 && port <= 65_535, "--stop-port must be between 1 and 65535, but is %d.", port);
    try {
      server = new ServerSocket(port, LISTENERS, InetAddress.getLoopbackAddress());
    } catch (BindException taken) {
      throw new BadInput(
          "Port %d cannot be used (%s). End the program that holds it, or choose another --stop-port.",
          port, taken.getMessage());
    }
    Thread greeter = new Thread(this::admitListeners, "stop-socket");
    greeter.setDaemon(true);
    greeter.start();
  }

  private void admitListeners() {
    while (!server.isClosed()) {
      try {
        admit(server.accept());
      } catch (IOException closedOrGone) {
        // The loop's condition tells the two apart.
      }
    }
  }

  private synchronized void admit(Socket listener) throws IOException {
    listeners.add(listener);
    listener.setTcpNoDelay(true);
    listener.setSendBufferSize(SEND_BUFFER_BYTES);
    tell(listener, lines.toByteArray());
    if (server.isClosed()) {
      drop(listener);
    } else if (listeners.size() > LISTENERS) {
      // A program that connects anew for each look leaves its old connections behind.
      drop(listeners.get(0));
    }
  }

  synchronized void send(StopEvent event) {
    byte[] line = (json.writeValueAsString(event.fields()) + "\n").getBytes(US_ASCII);
    lines.writeBytes(line);
    List.copyOf(listeners).forEach(listener -> tell(listener, line));
  }

  private void tell(Socket listener, byte[] bytes) {
    try {
      listener.getOutputStream().write(bytes);
    } catch (IOException gone) {
      drop(listener);
    }
  }

  private void drop(Socket listener) {
    listeners.remove(listener);
    try (listener) {
      // Closing with unread input resets the connection, which could cost the listener its lines.
      listener.getInputStream().skipNBytes(listener.getInputStream().available());
    } catch (IOException gone) {
      // It has already left.
    }
  }

  @Override
  public synchronized void close() throws IOException {
    server.close();
    List.copyOf(listeners).forEach(this::drop);
  }
}
