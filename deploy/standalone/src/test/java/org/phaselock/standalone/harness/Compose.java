package org.phaselock.standalone.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phaselock.standalone.host.Ports;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/**
 * The settings in {@code docker-compose.yml}, with new secrets, for processes on this computer.
 * Each container's address becomes a free port on loopback, and the broker's volume a new folder.
 */
public final class Compose {
  /** The project's root. */
  public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");
  private static final Pattern ADDRESS = Pattern.compile("\\b([a-z][a-z-]*):\\d{4}\\b");

  private final JsonNode services = yaml("docker-compose.yml").get("services");
  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, Integer> ports = new HashMap<>();
  private final Path brokerData = Scratch.file("kafka");

  Compose(int databasePort) throws IOException {
    Path secrets = Scratch.file("env");
    new Child(new ProcessBuilder("sh", ROOT + "/deploy/compose/secrets", secrets.toString()))
        .awaitEnd()
        .expect(0);
    for (String line : Files.readAllLines(secrets)) {
      String[] pair = line.split("=", 2);
      variables.put(pair[0], pair[1]);
    }
    ports.put("postgres:5432", databasePort);
    variables.put("PHASELOCK_AGENT_PORT", Integer.toString(port("kafka:9094")));
  }

  /** A YAML or JSON file, by its path from the project's root. */
  public static JsonNode yaml(String file) throws IOException {
    Object content = new Yaml().load(Files.readString(ROOT.resolve(file)));
    return Json.parse(Json.write(content));
  }

  /** What stands for an address such as {@code kafka:9092}. */
  int port(String address) {
    return ports.computeIfAbsent(address, unknown -> Ports.any());
  }

  /** The address at which the other containers reach one of the three services. */
  public String address(String service) {
    return service + ":" + environment(service).get("SERVER_PORT");
  }

  public Map<String, String> environment(String container) {
    Map<String, String> environment = new HashMap<>();
    services
        .get(container)
        .get("environment")
        .forEachEntry((name, value) -> environment.put(name, resolved(value.asString())));
    return environment;
  }

  /** The shell script that a container runs instead of its image's program, not yet started. */
  public ProcessBuilder script(String container) {
    String mounted = ":" + services.get(container).at("/entrypoint/1").asString() + ":ro";
    String source =
        services
            .get(container)
            .get("volumes")
            .valueStream()
            .map(JsonNode::asString)
            .filter(volume -> volume.endsWith(mounted))
            .findFirst()
            .orElseThrow()
            .replace(mounted, "");
    ProcessBuilder script = new ProcessBuilder("sh", ROOT.resolve(source).toString());
    script.environment().putAll(environment(container));
    return script;
  }

  private String resolved(String setting) {
    String filled = VARIABLE.matcher(setting).replaceAll(this::value);
    return ADDRESS
        .matcher(filled)
        .replaceAll(
            address -> {
              assertThat(services.propertyNames()).contains(address.group(1));
              return Ports.LOOPBACK + ":" + port(address.group());
            })
        .replace("/var/lib/kafka/data", brokerData.toString());
  }

  private String value(MatchResult variable) {
    if (variable.group(2).equals("?")) {
      assertThat(variables.keySet()).contains(variable.group(1));
    }
    return Matcher.quoteReplacement(variables.getOrDefault(variable.group(1), variable.group(3)));
  }
}
