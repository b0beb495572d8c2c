package org.phaselock.standalone.broker;

import org.jspecify.annotations.Nullable;
import org.phaselock.standalone.host.Ports;

/**
 * Where agents reach a broker.
 *
 * @param host the address that it binds
 * @param publicName the name that agents use
 * @param tls null for none
 */
public record Listener(String host, String publicName, int port, @Nullable KeyFile tls) {
  public static Listener loopback(int port) {
    return new Listener(Ports.LOOPBACK, Ports.LOOPBACK, port, null);
  }

  public String publicAddress() {
    return address(publicName, port);
  }

  /** {@code host:port}, with the brackets that an IPv6 address needs. */
  public static String address(String host, int port) {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
