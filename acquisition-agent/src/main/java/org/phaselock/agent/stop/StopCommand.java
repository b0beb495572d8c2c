package org.phaselock.agent.stop;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;

/**
 * Runs a program for each stop, one run after another. No shell takes part, and the stop's fields
 * travel in the environment, so that no condition's name can become a command or an option.
 */
final class StopCommand implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 10;
  private static final Pattern PIECE =
      Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s\"']+)|(\\s+)");

  private final List<String> words;
  private final Consumer<String> notices;
  private final ExecutorService runs = Executors.newSingleThreadExecutor();

  StopCommand(String commandLine, Consumer<String> notices) {
    this.words = split(commandLine);
    this.notices = notices;
    BadInput.require(!words.isEmpty(), "--stop-command is empty. Name a program.");
    BadInput.require(
        exists(words.get(0)),
        "--stop-command: there is no program %s that this user can run. Give its whole path, in quotes if that has spaces; for a script, name its interpreter first.",
        words.get(0));
  }

  /** Splits at spaces outside quotes. A backslash is an ordinary character, as in Windows paths. */
  static List<String> split(String commandLine) {
    List<String> words = new ArrayList<>();
    Matcher piece = PIECE.matcher(commandLine);
    boolean inWord = false;
    for (int at = 0; at < commandLine.length(); at = piece.end()) {
      BadInput.require(
          piece.region(at, commandLine.length()).lookingAt(),
          "--stop-command has a quote that is never closed: %s",
          commandLine);
      if (piece.group(4) != null) {
        inWord = false;
        continue;
      }
      String text =
          piece.group(3) != null
              ? piece.group()
              : commandLine.substring(piece.start() + 1, piece.end() - 1);
      words.add(inWord ? words.remove(words.size() - 1) + text : text);
      inWord = true;
    }
    return words;
  }

  /** A misspelt name must show before the test, not when the sound fails to stop. */
  private static boolean exists(String program) {
    Stream<File> places = Stream.of(new File(program));
    if (new File(program).getParent() == null) {
      String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
      Stream<File> onPath =
          Stream.of(folders.split(File.pathSeparator)).map(folder -> new File(folder, program));
      // Only Windows also looks in the current folder.
      places = File.separatorChar == '\\' ? Stream.concat(places, onPath) : onPath;
    }
    return places
        .flatMap(file -> Stream.of(file, new File(file + ".exe")))
        .anyMatch(file -> file.isFile() && file.canExecute());
  }

  void send(StopEvent event) {
    runs.execute(() -> run(event));
  }

  private void run(StopEvent event) {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
    event
        .fields()
        .forEach(
            (name, value) ->
                builder.environment().put("PHASELOCK_" + name.toUpperCase(Locale.ROOT), value));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_SECONDS, SECONDS)) {
        process.destroyForcibly();
        complain("did not finish in " + PATIENCE_SECONDS + " s and was ended");
      } else if (process.exitValue() != 0) {
        complain("failed with status " + process.exitValue());
      }
    } catch (IOException failure) {
      complain("could not be run: " + failure.getMessage());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void complain(String problem) {
    notices.accept(
        Text.format("The stop command %s %s. Stop the stimulus by hand.", words.get(0), problem));
  }

  /** Waits for the runs still due, each of which has its own time limit. */
  @Override
  public void close() {
    runs.shutdown();
    try {
      runs.awaitTermination(Long.MAX_VALUE, SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
