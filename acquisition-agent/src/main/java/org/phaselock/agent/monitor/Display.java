package org.phaselock.agent.monitor;

import static java.util.Objects.requireNonNullElse;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.Warning;

/** What the operator reads during a test: notices that stay, and a status. Any thread may write. */
public final class Display {
  private static final int CONDITIONS_SHOWN = 16;
  private static final String CSI = "\u001B[";

  private final PrintWriter out;
  private final Style style;
  private final Set<String> alerts = new TreeSet<>();
  private final Set<String> said = new HashSet<>();
  private List<String> panel = List.of();
  private long statusDueNanos;

  /** How the status is shown. */
  public enum Style {
    /** Redrawn in place, on a terminal that knows ANSI codes. */
    PANEL(250),
    /** Printed now and then, as for a log file. */
    LINES(5_000),
    /** Not at all. */
    QUIET(0);

    private final long everyNanos;

    Style(int everyMs) {
      everyNanos = Duration.ofMillis(everyMs).toNanos();
    }

    /** The old Windows console sets neither variable, and would print the codes as text. */
    public static Style ofThisTerminal() {
      String terminal = requireNonNullElse(System.getenv("TERM"), "dumb");
      boolean ansi = !terminal.equals("dumb") || System.getenv("WT_SESSION") != null;
      return ansi && atTerminal() ? PANEL : LINES;
    }
  }

  public Display(PrintWriter out, Style style) {
    this.out = out;
    this.style = style;
    this.statusDueNanos = System.nanoTime() + style.everyNanos;
  }

  /** Whether a person watches this process. */
  public static boolean atTerminal() {
    return Optional.ofNullable(System.console()).filter(Display::isTerminal).isPresent();
  }

  /** From Java 22, a redirected process may have a console too, and a new method tells. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  public synchronized void notice(String message) {
    List<String> shown = panel;
    draw(List.of());
    out.println(message);
    draw(shown);
  }

  /** Like {@link #notice}, unless this was already said. */
  public synchronized void noticeOnce(String message) {
    if (said.add(message)) {
      notice(message);
    }
  }

  /** Announces alerts as they come and go, and shows the status when it is due. */
  public synchronized void update(Quality quality, List<Progress> open) {
    announce(quality.alerts());
    if (style == Style.QUIET || System.nanoTime() - statusDueNanos < 0) {
      return;
    }
    statusDueNanos = System.nanoTime() + style.everyNanos;
    List<String> lines = new ArrayList<>();
    lines.add(quality.describeSweeps());
    lines.add(quality.describeSignal());
    open.stream()
        .limit(CONDITIONS_SHOWN)
        .forEach(progress -> lines.add("  " + progress.describe()));
    if (open.size() > CONDITIONS_SHOWN) {
      lines.add(Text.format("  and %d more conditions", open.size() - CONDITIONS_SHOWN));
    }
    if (style == Style.PANEL) {
      quality.alerts().forEach(alert -> lines.add("! " + alert.message()));
      draw(lines);
    } else {
      lines.forEach(out::println);
      out.flush();
    }
  }

  /** Replaces the status with a last line on the signal. */
  public synchronized void conclude(Quality quality) {
    draw(List.of());
    quality.alerts().forEach(this::raise);
    if (style != Style.QUIET) {
      notice(Text.format("Read %s; %s.", quality.describeSweeps(), quality.describeSignal()));
    }
  }

  private void announce(List<Warning> current) {
    Set<String> gone = new TreeSet<>(alerts);
    for (Warning alert : current) {
      gone.remove(alert.code());
      raise(alert);
    }
    for (String code : gone) {
      alerts.remove(code);
      notice(code + " is over.");
    }
  }

  private void raise(Warning alert) {
    if (alerts.add(alert.code())) {
      notice(alert.code() + ": " + alert.message());
    }
  }

  /** Wrapping is off meanwhile, so that each line takes one row however narrow the window is. */
  private void draw(List<String> lines) {
    if (!panel.isEmpty()) {
      out.print(CSI + panel.size() + "F" + CSI + "J");
    }
    if (!lines.isEmpty()) {
      out.print(CSI + "?7l");
      lines.forEach(out::println);
      out.print(CSI + "?7h");
    }
    out.flush();
    panel = lines;
  }
}
