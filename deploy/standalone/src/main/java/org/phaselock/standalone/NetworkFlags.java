package org.phaselock.standalone;

import static java.util.Objects.requireNonNullElse;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.host.Ports;
import org.phaselock.standalone.server.Network;
import picocli.CommandLine.Option;

/** A mixin that says where a server listens. */
final class NetworkFlags {
  static final int USUAL_PORT = 8080;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Of the dashboard and the API; 0 for any. Default: ${DEFAULT-VALUE}.")
  private int port = USUAL_PORT;

  @Option(
      names = "--broker-port",
      paramLabel = "N",
      description =
          "For agents. Connection files name it. Default: a free one, which is then kept.")
  private @Nullable Integer brokerPort;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on; 0.0.0.0 for all. Default: ${DEFAULT-VALUE}.")
  private String host = Ports.LOOPBACK;

  @Option(
      names = "--public-name",
      paramLabel = "NAME",
      description =
          "What agents and browsers call this server. Default: --host, or the computer's name.")
  private @Nullable String publicName;

  @Option(
      names = "--tls",
      negatable = true,
      description = "Encrypt HTTP and the broker. Default: on, except on loopback.")
  private @Nullable Boolean tls;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "The chain for TLS, in PEM. Default: a self-signed certificate.")
  private @Nullable Path certificate;

  @Option(names = "--key", paramLabel = "FILE", description = "The certificate's key, in PEM.")
  private @Nullable Path key;

  Network network(Consumer<String> warnings) {
    BadInput.require(
        (certificate == null) == (key == null), "--certificate and --key come together.");
    Network.Pem pem = certificate == null || key == null ? null : new Network.Pem(certificate, key);
    try {
      InetAddress address = InetAddress.getByName(host);
      String name = publicName;
      if (name == null) {
        name = address.isAnyLocalAddress() ? InetAddress.getLocalHost().getHostName() : host;
      }
      boolean encrypted = requireNonNullElse(tls, pem != null || !address.isLoopbackAddress());
      if (pem != null && !encrypted) {
        warnings.accept(
            "--certificate is unused: with --no-tls the server speaks plain text. Leave out --no-tls to encrypt.");
      }
      return new Network(host, name, port, brokerPort, encrypted, pem);
    } catch (UnknownHostException e) {
      throw new BadInput(
          "A name is unknown (%s). Check --host, and give --public-name.", e.getMessage());
    }
  }
}
