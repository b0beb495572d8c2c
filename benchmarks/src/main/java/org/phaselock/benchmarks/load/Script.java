package org.phaselock.benchmarks.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.simulation.SimulatedRecording;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.contracts.SweepsMessage;

/**
 * A simulated session of one condition, prepared ahead so that sending it costs little.
 *
 * @param sweeps encoded, up to the one that decides
 * @param result of the analysis without a server, which the server's must equal
 */
public record Script(SessionPlan plan, List<byte[]> sweeps, ConditionResult result) {
  /** Of room.yaml. */
  static final Duration PERIOD = Duration.ofNanos(232_560_000);

  /** A room's protocol, with its stop rule. */
  public static Protocol protocol(String stopOn, int maxSweeps) throws IOException {
    Path file = Files.createTempFile("phaselock-room", ".yaml");
    try {
      Files.writeString(
          file,
          Workbench.resource(Script.class, "room.yaml")
              + "stopOn: "
              + stopOn
              + "\nmaxSweeps: "
              + maxSweeps
              + "\n");
      return Protocols.load(file.toString());
    } finally {
      Files.delete(file);
    }
  }

  public static Script simulate(Protocol protocol, double responseMicrovolts, int seed)
      throws IOException {
    try (Recording recording =
            SimulatedRecording.open(
                "simulate:response=" + responseMicrovolts + ",seed=" + seed, protocol);
        SweepStream stream = SweepStream.open(recording, protocol)) {
      ConditionAnalysis analysis = new ConditionAnalysis(stream.plan().conditions().get(0));
      List<byte[]> sweeps = new ArrayList<>();
      while (!analysis.finished()) {
        for (Sweep sweep :
            requireNonNull(stream.next(), "The simulation ended before its verdict.")) {
          if (!analysis.finished()) {
            analysis.accept(sweep);
            sweeps.add(SweepsMessage.CODEC.encode(new SweepsMessage.Data(sweep)));
          }
        }
      }
      return new Script(stream.plan(), sweeps, analysis.result());
    }
  }
}
