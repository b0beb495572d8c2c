package org.phaselock.agent.link;

import java.io.IOException;
import java.net.UnknownHostException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.contracts.Connection;

/** Words the failures of Kafka's clients for an operator. */
final class Failures {
  private Failures() {}

  /**
   * The failure as one that may pass.
   *
   * @throws BadInput if it will not pass without another connection file
   */
  static IOException explain(Exception failure, Connection connection) {
    String servers = connection.broker().servers();
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SslAuthenticationException) {
        throw new BadInput(
            "The server at %s cannot prove its identity with the certificate in the connection file. Ask its administrator for a new file.",
            servers);
      }
      if (cause instanceof AuthenticationException || cause instanceof AuthorizationException) {
        throw new BadInput(
            "The server at %s refuses the credential of site %s: it is wrong, or was replaced or revoked. Ask its administrator for a new connection file.",
            servers, connection.site());
      }
      if (cause.getClass() == InvalidConfigurationException.class) {
        throw new BadInput(
            "The connection file cannot be used (%s). Ask the server's administrator for a new one.",
            cause.getMessage());
      }
      root = cause;
    }
    String reason = root.getMessage();
    if (root instanceof TimeoutException) {
      reason = "no answer in time";
    } else if (root instanceof UnknownHostException) {
      reason = "no computer has that name";
    }
    return new IOException(
        Text.format("The server at %s cannot be reached (%s).", servers, reason), failure);
  }
}
