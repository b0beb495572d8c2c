package org.phaselock.agent.analyze;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.format.FileOptions;
import org.phaselock.agent.report.Caveats;
import org.phaselock.agent.simulation.SimulatedRecording;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.SessionReporter;

/**
 * One source, analysed to its end or to its verdicts.
 *
 * @param alerts what an operator would have been told while it was recorded
 */
public record FileAnalysis(
    String source, SessionPlan plan, SessionReporter reporter, List<Warning> alerts) {
  /** Each condition's results, with the alerts that put them in doubt among their warnings. */
  List<ConditionReport> reports() {
    var caveats = new Caveats();
    caveats.note(alerts);
    return caveats.addTo(reporter.reports());
  }

  /** Opens a finished file, or the simulator. The caller must close it. */
  public static Source open(String name, Protocol protocol, FileOptions options)
      throws IOException {
    try {
      return SimulatedRecording.isSpec(name)
          ? SimulatedRecording.open(name, protocol)
          : FileFormats.open(Path.of(name), options);
    } catch (InvalidPathException e) {
      throw new BadInput("%s is no valid path: %s.", name, e.getReason());
    }
  }

  /**
   * With {@code allSweeps}, the verdicts are the same, but all else goes on to {@code maxSweeps}.
   */
  public static FileAnalysis of(
      Source source, Protocol protocol, @Nullable AgeGroup ageGroup, boolean allSweeps)
      throws IOException {
    return of(source, protocol, ageGroup, allSweeps, (sweep, condition) -> {});
  }

  /** Shows each sweep to a watcher, with its condition's analysis just after it. */
  static FileAnalysis of(
      Source source,
      Protocol protocol,
      @Nullable AgeGroup ageGroup,
      boolean allSweeps,
      BiConsumer<Sweep, ConditionAnalysis> watcher)
      throws IOException {
    try (SweepStream stream = new ReadAhead(SweepStream.open(source, protocol))) {
      SessionReporter reporter = new SessionReporter(stream.plan(), ageGroup, allSweeps);
      for (List<Sweep> sweeps = stream.next();
          sweeps != null && !reporter.session().finished();
          sweeps = stream.next()) {
        for (Sweep sweep : sweeps) {
          reporter.accept(sweep);
          watcher.accept(sweep, reporter.session().condition(sweep.condition()));
        }
      }
      reporter.session().end(Ending.SOURCE_ENDED);
      return new FileAnalysis(source.name(), stream.plan(), reporter, stream.alerts());
    }
  }
}
