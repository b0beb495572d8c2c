package org.phaselock.report.bids;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * The protocol with which the agent reads a run's accepted sweeps back. They are prepared already,
 * so it neither filters nor rejects.
 */
final class RunProtocol {
  private RunProtocol() {}

  static String of(String protocol, Condition condition, List<String> channels) {
    Measurement measurement = condition.measurement();
    StopRule rule = condition.stopRule();
    ObjectNode yaml = JsonNodeFactory.instance.objectNode().put("name", protocol);
    channels.forEach(yaml.putArray("channels")::add);
    window(yaml, "epochMs", condition.preparation().epoch());
    window(yaml, "windowMs", measurement.window());
    window(yaml, "controlWindowMs", measurement.controlWindow());
    if (measurement.target() instanceof Target.Ffr ffr) {
      yaml.put("kind", "ffr").put("harmonics", ffr.harmonics()).put("delayMs", ffr.delayMs());
      optional(yaml, "durationMs", ffr.durationMs());
      f0(yaml, ffr.f0().points());
    } else if (measurement.target() instanceof Target.Abr abr) {
      yaml.put("kind", "abr").put("slices", abr.slices());
    }
    yaml.put("response", measurement.response().name().toLowerCase(Locale.ROOT))
        .put("alpha", rule.alpha())
        .put("maxSweeps", rule.maxSweeps())
        .put("stopOn", "count");
    optional(yaml, "singlePointMs", measurement.singlePointMs());
    optional(yaml, "mainsHz", measurement.mainsHz());
    optional(yaml, "absentBelowMicrovolts", rule.absentBelowMicrovolts());
    ObjectNode only =
        yaml.putArray("conditions")
            .addObject()
            .put("name", condition.name())
            .put("positive", Event.marker(Event.POSITIVE));
    if (condition.triggers().bothPolarities()) {
      only.put("negative", Event.marker(Event.NEGATIVE));
    }
    return YAMLMapper.shared().writeValueAsString(yaml);
  }

  private static void f0(ObjectNode yaml, List<Contour.Point> points) {
    if (points.size() == 1) {
      yaml.put("f0Hz", points.get(0).hz());
    } else {
      ArrayNode contour = yaml.putArray("f0Hz");
      points.forEach(point -> contour.addArray().add(point.ms()).add(point.hz()));
    }
  }

  private static void window(ObjectNode yaml, String key, @Nullable TimeWindow window) {
    if (window != null) {
      yaml.putArray(key).add(window.fromMs()).add(window.toMs());
    }
  }

  private static void optional(ObjectNode yaml, String key, @Nullable Double value) {
    if (value != null) {
      yaml.put(key, value);
    }
  }
}
