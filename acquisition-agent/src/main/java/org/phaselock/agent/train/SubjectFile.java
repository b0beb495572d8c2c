package org.phaselock.agent.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.classifier.Setup;
import org.phaselock.analysis.classifier.SubjectRecording;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.sweep.Sweep;

/** One condition of a file, which is opened anew for each reading so that no sweep is held. */
record SubjectFile(
    String subject,
    String name,
    boolean simulated,
    Opener opener,
    Protocol protocol,
    int condition,
    ConditionPlan plan,
    int accepted)
    implements SubjectRecording {
  interface Opener {
    Source open() throws IOException;
  }

  static SubjectFile scan(
      String subject, Opener opener, Protocol protocol, @Nullable String conditionName) {
    try (Source source = opener.open();
        SweepStream stream = SweepStream.open(source, protocol)) {
      List<ConditionPlan> plans = stream.plan().conditions();
      List<String> names = plans.stream().map(plan -> plan.condition().name()).toList();
      int condition = names.indexOf(Training.chooseCondition(names, conditionName));
      ConditionPlan plan = plans.get(condition);
      Setup.required(plan);
      int accepted = pass(stream, condition, plan.condition().stopRule().maxSweeps(), sweep -> {});
      BadInput.require(
          accepted > 1,
          "%s has too few accepted sweeps to train on: %d. Leave it out, or see why with `analyze`.",
          source.name(),
          accepted);
      return new SubjectFile(
          subject, source.name(), source.simulated(), opener, protocol, condition, plan, accepted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void read(Consumer<Sweep> sweeps) {
    try (Source source = opener.open();
        SweepStream stream = SweepStream.open(source, protocol)) {
      pass(stream, condition, accepted, sweeps);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Passes on at most so many accepted sweeps of a condition, and counts them. */
  private static int pass(SweepStream stream, int condition, int most, Consumer<Sweep> to)
      throws IOException {
    int accepted = 0;
    for (List<Sweep> next = stream.next(); next != null && accepted < most; next = stream.next()) {
      for (Sweep sweep : next) {
        if (sweep.condition() == condition && sweep.accepted() && accepted < most) {
          accepted++;
          to.accept(sweep);
        }
      }
    }
    return accepted;
  }
}
