package org.phaselock.agent.live;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A server on loopback that plays one script to each connection in turn, in pieces of random size.
 * It hangs up after each but the last.
 */
public final class TestAmplifier implements Closeable {
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final Random random;
  private final List<Integer> requests = new CopyOnWriteArrayList<>();
  private Socket client;

  /** What to say on one connection. */
  public interface Script {
    void play(TestAmplifier amplifier) throws IOException;
  }

  public TestAmplifier(long seed, Script... scripts) throws IOException {
    random = new Random(seed);
    Thread thread = new Thread(() -> serve(scripts), "test-amplifier");
    thread.setDaemon(true);
    thread.start();
  }

  public static Script sending(byte[] bytes) {
    return amplifier -> amplifier.send(bytes);
  }

  /** Says nothing until it is asked, as Curry does. */
  static Script curry(byte[] data) {
    return amplifier -> {
      for (int request = 0; request != 8; ) {
        request = ByteBuffer.wrap(amplifier.client.getInputStream().readNBytes(20)).getShort(6);
        amplifier.requests.add(request);
        amplifier.send(
            switch (request) {
              case 6 -> Streams.curryBasics();
              case 3 -> Streams.curryChannels();
              case 8 -> data;
              default -> new byte[0];
            });
      }
    };
  }

  private void serve(Script[] scripts) {
    for (int i = 0; i < scripts.length; i++) {
      try (Socket accepted = server.accept()) {
        client = accepted;
        accepted.setTcpNoDelay(true);
        scripts[i].play(this);
        if (i == scripts.length - 1) {
          accepted.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
      } catch (IOException hungUp) {
        // The agent left, which the test judges by its sweeps.
      }
    }
  }

  private void send(byte[] bytes) throws IOException {
    for (int at = 0; at < bytes.length; ) {
      int length =
          Math.min(bytes.length - at, 1 + random.nextInt(random.nextBoolean() ? 10 : 2_000));
      client.getOutputStream().write(bytes, at, length);
      at += length;
    }
  }

  public String address() {
    return server.getInetAddress().getHostAddress() + ":" + server.getLocalPort();
  }

  List<Integer> requests() {
    return requests;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
