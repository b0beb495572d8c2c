package org.phaselock.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.phaselock.analysis.BadInput;

/**
 * An agent's connection file: lines of {@code key=value} that name its site and its broker, and
 * then any certificates to trust, in PEM.
 */
public record Connection(String site, BrokerAccess broker) {
  /** Where {@code serve} keeps its data unless told otherwise. */
  public static final Path DEFAULT_DATA_DIR =
      Path.of(System.getProperty("user.home"), ".phaselock", "server");

  /** The connection file of the site {@code local}, in a server's data folder. */
  public static final String LOCAL_FILE = "local.connection";

  private static final String VERSION = "1";
  private static final String PEM = "-----BEGIN ";
  private static final int LARGEST_BYTES = 1 << 16;

  public Connection {
    Topic.requireSiteName(site);
  }

  public static Connection read(Path file) throws IOException {
    BadInput.require(!Files.isDirectory(file), "%s is a folder, not a connection file.", file);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_BYTES);
      // Windows PowerShell saves redirected text as UTF-16.
      boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
      return parse(new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8));
    } catch (BadInput e) {
      throw new BadInput(
          "%s is not a usable connection file. %s Ask the server's administrator for the site's file.",
          file, e.getMessage());
    }
  }

  public static Connection parse(String text) {
    int pem = text.indexOf(PEM);
    Map<String, String> keys = new HashMap<>();
    for (String line : (pem < 0 ? text : text.substring(0, pem)).lines().toList()) {
      String[] pair = line.replace("\uFEFF", "").replace('\u00A0', ' ').split("=", 2);
      if (pair.length == 2) {
        keys.put(pair[0].strip(), pair[1].strip());
      }
    }
    BadInput.require(value(keys, "version").equals(VERSION), "It is from a newer Phaselock.");
    String tls = value(keys, "tls").toLowerCase(Locale.ROOT);
    BadInput.require(tls.equals("true") || tls.equals("false"), "`tls` must be true or false.");
    return new Connection(
        value(keys, "site"),
        new BrokerAccess(
            value(keys, "servers"),
            value(keys, "username"),
            value(keys, "password"),
            tls.equals("true"),
            pem < 0 ? null : text.substring(pem)));
  }

  private static String value(Map<String, String> keys, String key) {
    String value = keys.getOrDefault(key, "");
    BadInput.require(!value.isEmpty(), "It has no line `%s=`.", key);
    return value;
  }

  public String text() {
    return """
        # Connects Phaselock's agents to a server. It holds a password: keep it private.
        version=%s
        site=%s
        servers=%s
        username=%s
        password=%s
        tls=%s
        %s"""
        .formatted(
            VERSION,
            site,
            broker.servers(),
            broker.username(),
            broker.password(),
            broker.tls(),
            requireNonNullElse(broker.certificate(), ""));
  }
}
