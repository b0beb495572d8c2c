package org.phaselock.agent.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.SweepMatrix;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.preparation.Screening;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.MatrixLayout;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Sweep;

/** Sweeps that were cut already. */
final class MatrixSweeps implements SweepStream {
  private final SessionPlan plan;
  private final Condition condition;
  private final SweepMatrix.Rows rows;
  private int read;

  MatrixSweeps(SweepMatrix matrix, Protocol protocol) throws IOException {
    MatrixLayout layout = protocol.matrix();
    if (layout == null) {
      throw new BadInput(
          "%s holds ready-cut sweeps, so the protocol needs a line such as `matrix: {sampleRateHz: 4000, unit: uV, polarity: alternating}`.",
          matrix.name());
    }
    condition = layout.condition();
    List<Warning> warnings = new ArrayList<>(matrix.warnings());
    if (condition.preparation().band() != null || condition.preparation().resampleHz() != null) {
      warnings.add(
          Warning.of(
              ConditionPlan.NOT_FILTERED,
              "`bandHz` and `resampleHz` need the continuous signal, so ready-cut sweeps are taken as they are."));
    }
    plan =
        new SessionPlan(
            protocol.name(),
            List.of(new ConditionPlan(condition, layout.sampleRateHz(), warnings)));
    rows = matrix.read(layout);
  }

  @Override
  public SessionPlan plan() {
    return plan;
  }

  @Override
  public @Nullable List<Sweep> next() throws IOException {
    double[] row = rows.next();
    return row == null ? null : List.of(Screening.readyCut(condition, ++read, row));
  }

  @Override
  public List<Warning> alerts() {
    return List.of();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
