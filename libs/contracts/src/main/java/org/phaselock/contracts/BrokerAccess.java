package org.phaselock.contracts;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * How to reach the broker and sign in with SCRAM-SHA-512.
 *
 * @param servers {@code host:port}, separated by commas
 * @param certificate in PEM, to trust for TLS; null for the authorities that Java trusts
 */
public record BrokerAccess(
    String servers, String username, String password, boolean tls, @Nullable String certificate) {
  private static final Pattern SERVER = Pattern.compile("[^\\s/]+:(\\d{1,5})");

  public BrokerAccess {
    for (String server : servers.split(",", -1)) {
      Matcher address = SERVER.matcher(server.strip());
      BadInput.require(
          address.matches() && Integer.parseInt(address.group(1)) <= 65_535,
          "A broker's address is HOST:PORT, but `%s` is not.",
          server);
    }
  }

  /** Settings for any Kafka client, in a new map that the caller may add to. */
  public Map<String, Object> clientSettings() {
    Map<String, Object> settings = new HashMap<>();
    settings.put("bootstrap.servers", servers);
    settings.put("security.protocol", tls ? "SASL_SSL" : "SASL_PLAINTEXT");
    settings.put("sasl.mechanism", "SCRAM-SHA-512");
    settings.put(
        "sasl.jaas.config",
        "org.apache.kafka.common.security.scram.ScramLoginModule required username=%s password=%s;"
            .formatted(quoted(username), quoted(password)));
    if (tls && certificate != null) {
      settings.put("ssl.truststore.type", "PEM");
      settings.put("ssl.truststore.certificates", certificate);
    }
    return settings;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  @Override
  public String toString() {
    return username + " at " + servers;
  }
}
