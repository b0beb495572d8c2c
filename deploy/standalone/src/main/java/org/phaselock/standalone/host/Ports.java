package org.phaselock.standalone.host;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/** Finds free TCP ports. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  /** Below the ranges from which systems give ports to outgoing connections. */
  private static final int LOWEST = 20_000;

  private static final int HIGHEST = 32_000;
  private static final int TRIES = 200;
  private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

  private Ports() {}

  /** A port that is free on loopback, and that this method has not given before. */
  public static int any() {
    return ThreadLocalRandom.current()
        .ints(TRIES, LOWEST, HIGHEST)
        .filter(port -> GIVEN.add(port) && isFree(port))
        .findFirst()
        .orElseThrow(() -> new BadInput("No port is free on %s. Check that it is up.", LOOPBACK));
  }

  public static boolean isFree(int port) {
    return obstacle(LOOPBACK, port) == null;
  }

  /** Refuses a port that cannot be listened on, and names the option that chooses another. */
  public static void requireFree(String host, int port, String option) {
    BadInput.require(port > 0 && port <= 65_535, "%s must be 1 to 65535, but is %d.", option, port);
    BadInput.require(
        obstacle(host, 0) == null,
        "`%s` is no address of this computer. Give --host one that is, or 0.0.0.0 for all.",
        host);
    String obstacle = obstacle(host, port);
    BadInput.require(
        obstacle == null,
        "Port %d on %s cannot be used (%s). Stop the program that holds it, or choose another with %s.",
        port,
        host,
        obstacle,
        option);
  }

  private static @Nullable String obstacle(String host, int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
      return null;
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
