package org.phaselock.standalone.server;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.host.Ports;

/**
 * Where a server listens.
 *
 * @param publicName what agents and browsers call it
 * @param port of HTTP; 0 for any that is free
 * @param brokerPort null for the one that the folder had before
 * @param pem the administrator's own certificate; null for a self-signed one
 */
public record Network(
    String host,
    String publicName,
    int port,
    @Nullable Integer brokerPort,
    boolean tls,
    @Nullable Pem pem) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9:][A-Za-z0-9.:-]{0,200}");

  /** A chain of certificates, the server's first, and its unencrypted key. */
  public record Pem(Path certificate, Path key) {}

  public Network {
    BadInput.require(
        NAME.matcher(publicName).matches(),
        "`%s` is no host name or address. Give --public-name one such as eeg.clinic.example.",
        publicName);
  }

  public static Network loopback(int port) {
    return new Network(Ports.LOOPBACK, Ports.LOOPBACK, port, null, false, null);
  }
}
