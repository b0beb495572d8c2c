package org.phaselock.standalone.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.phaselock.agent.cli.Main;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Role;
import org.phaselock.api.access.Secrets;
import org.phaselock.api.account.Users;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.server.Platform;

/** Records simulated subjects on a running platform, as a clinic's agent would. */
public final class Demonstration {
  private static final String USER = "demo";
  private static final int PASSWORD_LENGTH = 20;

  private final Platform platform;
  private final BooleanSupplier interrupted;
  private final PrintWriter out;
  private final PrintWriter err;

  public Demonstration(
      Platform platform, BooleanSupplier interrupted, PrintWriter out, PrintWriter err) {
    this.platform = platform;
    this.interrupted = interrupted;
    this.out = out;
    this.err = err;
  }

  /** Prints the verdicts of a subject who hears and of one who does not. */
  public void compareTwoSubjects() throws IOException {
    announce(
        "A simulated subject who hears, at " + Subject.HEARING.speed() + " times the real pace:");
    record(Subject.HEARING, out, err);
    announce("A simulated subject who does not hear, at full speed:");
    record(Subject.DEAF, out, err);
  }

  /** Fills the dashboard, and keeps a session running until it is interrupted. */
  public void stayOpen() throws IOException {
    announce("Recording a cohort, vowels by band, a level series and a pitch trend...");
    for (Subject subject : Subject.gallery()) {
      recordUnseen(subject);
    }
    if (interrupted.getAsBoolean()) {
      return;
    }
    String password = Secrets.next().substring(0, PASSWORD_LENGTH);
    Caller.SYSTEM.run(
        () ->
            platform
                .bean(Users.class)
                .create(new Users.NewUser(USER, Role.ADMIN, null, null, password, null)));
    out.printf("%nThe dashboard is ready at %s%n", platform.url());
    out.println("  User:       " + USER);
    out.println("  Password:   " + password);
    out.println("  API token:  " + platform.folder().adminToken());
    out.println("  Connection: " + platform.folder().localConnection());
    out.println("One session is running now. Ctrl-C ends the demonstration and deletes its data.");
    for (int number = 1; !interrupted.getAsBoolean(); number++) {
      recordUnseen(Subject.live(number));
    }
  }

  private void announce(String step) {
    if (!interrupted.getAsBoolean()) {
      out.printf("%n%s%n", step);
    }
  }

  private void recordUnseen(Subject subject) throws IOException {
    StringWriter messages = new StringWriter();
    try {
      record(subject, new PrintWriter(Writer.nullWriter()), new PrintWriter(messages), "--quiet");
    } catch (IOException failure) {
      err.println(messages);
      throw failure;
    }
  }

  private void record(Subject subject, PrintWriter results, PrintWriter messages, String... more)
      throws IOException {
    if (interrupted.getAsBoolean()) {
      return;
    }
    DataFolder folder = platform.folder();
    List<String> arguments = new ArrayList<>(List.of("record", "simulate:" + subject.simulation()));
    arguments.addAll(List.of("--protocol", protocol(subject), "--speed", subject.speed()));
    arguments.addAll(
        List.of("--subject", subject.name(), "--age-group", "adult", "--ear", "right"));
    arguments.addAll(List.of("--connection", folder.localConnection().toString()));
    arguments.addAll(List.of("--spool", folder.root().resolve("spool").toString()));
    arguments.addAll(List.of(more));
    int status =
        Main.commands(interrupted)
            .setOut(results)
            .setErr(messages)
            .execute(arguments.toArray(String[]::new));
    if (status != 0 && !interrupted.getAsBoolean()) {
      throw new IOException("The recording of " + subject.name() + " failed.");
    }
  }

  private String protocol(Subject subject) throws IOException {
    try (InputStream own = Subject.class.getResourceAsStream(subject.protocol())) {
      if (own == null) {
        return subject.protocol();
      }
      Path file = platform.folder().root().resolve(subject.protocol());
      Files.copy(own, file, StandardCopyOption.REPLACE_EXISTING);
      return file.toString();
    }
  }
}
