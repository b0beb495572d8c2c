package org.phaselock.agent.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.stimulus.StimulusFile;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.Triggers;

/** Resolves one condition from its settings. Every key's default is declared here. */
final class ConditionReader {
  /** Each may stand at the top of a protocol or in a condition. */
  static final List<String> KEYS =
      List.of(
          "name",
          "kind",
          "channel",
          "channels",
          "reference",
          "bandHz",
          "filter",
          "filterOrder",
          "resampleHz",
          "epochMs",
          "windowMs",
          "controlWindowMs",
          "rejectMicrovolts",
          "response",
          "f0Hz",
          "stimulus",
          "durationMs",
          "delayMs",
          "harmonics",
          "slices",
          "singlePointMs",
          "alpha",
          "maxSweeps",
          "stopOn",
          "qualityShare",
          "absentBelowMicrovolts",
          "mainsHz",
          "triggerMask",
          "triggerDelayMs",
          "periodMs",
          "positive",
          "negative",
          "level",
          "series",
          "vowel",
          "band");

  private final Path folder;
  private final Map<Path, StimulusFile> sounds = new HashMap<>();
  private final Map<StimulusFile, Contour> contours = new HashMap<>();

  /** Stimulus files are looked for in {@code folder}. */
  ConditionReader(Path folder) {
    this.folder = folder;
  }

  Condition continuous(String name, Settings settings) {
    Triggers triggers =
        triggers(
            settings,
            settings.require("positive", "1").code(),
            settings.find("negative").map(Value::code).orElse(null));
    return condition(name, settings, triggers, preparation(settings));
  }

  /** Ready-cut sweeps have one channel, and are taken as they are. */
  Condition readyCut(Settings settings, boolean alternating) {
    Preparation wanted = preparation(settings);
    return condition(
        "all",
        settings,
        triggers(settings, "positive", alternating ? "negative" : null),
        new Preparation(
            List.of(),
            List.of(),
            wanted.band(),
            wanted.resampleHz(),
            wanted.epoch(),
            wanted.rejectMicrovolts()));
  }

  private Condition condition(
      String name, Settings settings, Triggers triggers, Preparation preparation) {
    Measurement measurement =
        new Measurement(
            target(settings),
            settings.require("windowMs", "[60, 180]").window(),
            settings.find("controlWindowMs").map(Value::window).orElse(null),
            settings.choice("response", Measurement.Response.ADDED),
            settings.number("singlePointMs"),
            settings.number("mainsHz"));
    StopRule stopRule =
        new StopRule(
            settings.number("alpha", 0.01),
            settings.require("maxSweeps", "2000").whole(),
            settings.choice("stopOn", StopRule.StopOn.DETECTION),
            settings.number("absentBelowMicrovolts"),
            settings.number("qualityShare", 0.8));
    BadInput.require(
        stopRule.stopOn() != StopRule.StopOn.QUALITY
            || (measurement.target() instanceof Target.Ffr ffr
                && ffr.durationMs() != null
                && ffr.f0().points().size() > 1),
        "`stopOn: quality` needs pitch tracking: an FFR with a contour in `f0Hz` or a `stimulus`, and `durationMs`.");
    BadInput.require(
        settings.find("band").filter(Value::isList).isEmpty(),
        "`band` names a row of the vowel table. For the filter, write `bandHz`.");
    Placement placement =
        new Placement(
            settings.number("level"),
            settings.text("series"),
            settings.text("vowel"),
            settings.text("band"));
    return new Condition(name, placement, triggers, preparation, measurement, stopRule);
  }

  private static Triggers triggers(Settings settings, String positive, @Nullable String negative) {
    return new Triggers(
        positive,
        negative,
        settings.find("triggerMask").map(Value::whole).orElse(null),
        settings.number("triggerDelayMs", 0),
        settings.number("periodMs"));
  }

  private static Preparation preparation(Settings settings) {
    Band.Filter filter = settings.choice("filter", Band.Filter.BUTTERWORTH);
    int order = settings.whole("filterOrder", 4);
    Band band =
        settings
            .find("bandHz")
            .map(value -> value.pair("[low, high]"))
            .map(hz -> new Band(hz[0], hz[1], filter, order))
            .orElse(null);
    return new Preparation(
        settings.texts("channel", "channels"),
        settings.texts("reference"),
        band,
        settings.number("resampleHz"),
        settings.require("epochMs", "[0, 230]").window(),
        settings.number("rejectMicrovolts"));
  }

  private Target target(Settings settings) {
    if (settings.require("kind", "ffr").oneOf("ffr", "abr").equals("abr")) {
      return new Target.Abr(settings.whole("slices", 25));
    }
    StimulusFile sound = settings.find("stimulus").map(this::sound).orElse(null);
    Contour f0 =
        sound != null && settings.find("f0Hz").isEmpty()
            ? contours.computeIfAbsent(sound, StimulusFile::contour)
            : contour(settings.require("f0Hz", "100"));
    Double durationMs = settings.number("durationMs");
    return new Target.Ffr(
        f0,
        settings.whole("harmonics", 4),
        settings.number("delayMs", 10),
        durationMs == null && sound != null ? Double.valueOf(sound.durationMs()) : durationMs,
        sound == null ? null : sound.stimulus());
  }

  private static Contour contour(Value value) {
    return value.isList()
        ? new Contour(
            value.items().stream()
                .map(point -> point.pair("a number, or a list of [ms, Hz]"))
                .map(p -> new Contour.Point(p[0], p[1]))
                .toList())
        : Contour.constant(value.number());
  }

  private StimulusFile sound(Value name) {
    Path file;
    try {
      file = folder.resolve(name.text());
    } catch (InvalidPathException e) {
      throw name.wrong("a file's name");
    }
    BadInput.require(
        Files.isRegularFile(file),
        "The `stimulus` %s does not exist. Its path counts from the protocol's folder.",
        file);
    return sounds.computeIfAbsent(
        file,
        path -> {
          try {
            return StimulusFile.read(path);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
