package org.phaselock.agent.record;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SweepsMessage;

/** Finds the session that an earlier run of the same test left in the spool, or starts one. */
final class Resumption {
  /** After longer, the electrodes or the subject's state may be others, and so is the test. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

  private final Courier courier;
  private final Input input;
  private final Request request;
  private final Consumer<String> notices;

  Resumption(Courier courier, Input input, Request request, Consumer<String> notices) {
    this.courier = courier;
    this.input = input;
    this.request = request;
    this.notices = notices;
  }

  SpooledSession open() throws IOException {
    String test = test();
    for (Path file : courier.spools().filesOf(test)) {
      SpooledSession earlier = tryResume(file);
      if (earlier != null) {
        notices.accept(
            Text.format(
                "Resuming session %s, which has %,d sweeps. (--new would start another.)",
                earlier.address().session(), earlier.taken()));
        return earlier;
      }
    }
    return courier
        .spools()
        .create(
            test,
            courier.addressOf(UUID.randomUUID().toString()),
            new SweepsMessage.Start(input.plan(), request.details()));
  }

  /** The same for the same subject, ear, source and server, and tells nothing about them. */
  private String test() {
    SessionDetails details = request.details();
    String identity =
        Text.format(
            "%s\n%s\n%s\n%s\n%s\n%s\n%s",
            courier.addressOf(""),
            request.origin(),
            input.plan().protocol(),
            details.subject(),
            details.ear(),
            details.ageGroup(),
            details.ageDays());
    return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }

  private @Nullable SpooledSession tryResume(Path file) throws IOException {
    SpooledSession earlier;
    try {
      earlier = SpooledSession.tryOpen(file, notices);
    } catch (BadInput unreadable) {
      notices.accept(String.valueOf(unreadable.getMessage()));
      return null;
    }
    if (earlier == null) {
      return null;
    }
    boolean resumed = false;
    try {
      resumed = request.resume() && continues(earlier);
      if (!resumed) {
        // This run takes its place, so it is sent as it is.
        earlier.finish(true);
      }
    } finally {
      if (!resumed) {
        earlier.close();
      }
    }
    return resumed ? earlier : null;
  }

  private boolean continues(SpooledSession earlier) throws IOException {
    SweepsMessage.End end = earlier.end();
    if ((end != null && (end.interrupted() || input.live()))
        || !settings(earlier.start().plan()).equals(settings(input.plan()))) {
      return false;
    }
    Instant now = request.details().startedAt();
    if (!input.repeats()) {
      Instant lastWrite = Files.getLastModifiedTime(earlier.path()).toInstant();
      return Duration.between(lastWrite, now).abs().compareTo(LONGEST_PAUSE) <= 0;
    }
    try (Input again = input.reopen()) {
      return new EarlierSweeps(earlier, true, now).begin(again);
    }
  }

  /** Without the warnings, which change as a file grows. */
  private static List<ConditionPlan> settings(SessionPlan plan) {
    return plan.conditions().stream()
        .map(c -> new ConditionPlan(c.condition(), c.sampleRateHz(), List.of()))
        .toList();
  }
}
