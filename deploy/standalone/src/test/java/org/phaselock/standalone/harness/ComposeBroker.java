package org.phaselock.standalone.harness;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The broker of {@code docker-compose.yml}: its own start script, on this build's Kafka jars. */
final class ComposeBroker {
  private ComposeBroker() {}

  static Part start(Compose compose) throws IOException {
    Path programs = Files.createDirectory(Scratch.file("kafka-programs"));
    write(programs.resolve("kafka-storage.sh"), "kafka.tools.StorageTool");
    write(programs.resolve("kafka-server-start.sh"), "kafka.Kafka");
    ProcessBuilder script = compose.script("kafka");
    script.environment().put("PATH", programs + File.pathSeparator + System.getenv("PATH"));
    script.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    script.environment().put("TMPDIR", programs.toString());
    int port = compose.port("kafka:9092");
    return new Part(
        () -> new Child(script),
        child -> {
          Patience.waiting().until(() -> !child.handle().isAlive() || listens(port));
          if (!child.handle().isAlive()) {
            throw new IllegalStateException("The broker ended. " + child.out() + child.err());
          }
        });
  }

  private static void write(Path program, String mainClass) throws IOException {
    String java =
        Child.java(mainClass).command().stream()
            .map(word -> "'" + word + "'")
            .collect(joining(" "));
    Files.writeString(program, "#!/bin/sh\nexec " + java + " \"$@\"\n");
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
