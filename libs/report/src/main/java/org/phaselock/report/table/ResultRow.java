package org.phaselock.report.table;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Tracking;

/**
 * One condition of one session.
 *
 * @param review the latest reviewer's decision
 */
public record ResultRow(
    SessionLabel session,
    SessionState state,
    @Nullable String review,
    Placement placement,
    ConditionReport report) {
  public static final List<Column<ResultRow>> COLUMNS =
      SessionLabel.before(
          ResultRow::session,
          List.of(
              new Column<>("state", ResultRow::state),
              new Column<>("review", ResultRow::review),
              Column.of("condition", ResultRow::result, ConditionResult::condition),
              Column.of("levelDb", ResultRow::placement, Placement::level),
              Column.of("series", ResultRow::placement, Placement::series),
              Column.of("vowel", ResultRow::placement, Placement::vowel),
              Column.of("band", ResultRow::placement, Placement::band),
              Column.of("verdict", ResultRow::result, ConditionResult::verdict),
              Column.of("stoppedAtSweep", ResultRow::result, ConditionResult::stoppedAtSweep),
              new Column<>("secondsAtVerdict", row -> row.result().timing().secondsAtVerdict()),
              Column.of("accepted", ResultRow::result, ConditionResult::accepted),
              Column.of("rejected", ResultRow::result, ConditionResult::rejected),
              new Column<>("logE", row -> row.result().evidence().logE()),
              Column.of(
                  "hotellingT2", row -> row.statistics().hotelling(), Statistics.Hotelling::t2),
              Column.of("hotellingP", row -> row.statistics().hotelling(), Statistics.Hotelling::p),
              Column.of("publishedF", row -> row.statistics().publishedF(), Statistics.FTest::f),
              Column.of("publishedFP", row -> row.statistics().publishedF(), Statistics.FTest::p),
              Column.of("spectralF", row -> row.statistics().spectralF(), Statistics.FTest::f),
              Column.of("spectralFP", row -> row.statistics().spectralF(), Statistics.FTest::p),
              Column.of("fsp", ResultRow::statistics, Statistics::fsp),
              Column.of("fmp", ResultRow::statistics, Statistics::fmp),
              Column.of("msc", row -> row.statistics().msc(), Statistics.Coherence::value),
              Column.of("plv", row -> row.statistics().plv(), Statistics.Coherence::value),
              Column.of(
                  "residualNoiseMicrovolts",
                  ResultRow::statistics,
                  Statistics::residualNoiseMicrovolts),
              new Column<>(
                  "f0AmplitudeMicrovolts",
                  row -> row.statistics().amplitudesMicrovolts().stream().findFirst().orElse(null)),
              new Column<>(
                  "publishedRuleHotelling", row -> row.result().publishedRule().hotelling()),
              new Column<>("publishedRuleF", row -> row.result().publishedRule().f()),
              Column.of("pitchSweeps", ResultRow::latestPitch, PitchPoint::sweeps),
              Column.of("frequencyErrorHz", ResultRow::latestPitch, PitchPoint::frequencyErrorHz),
              Column.of("trackingAccuracy", ResultRow::latestPitch, PitchPoint::trackingAccuracy),
              Column.of("pitchStrength", ResultRow::latestPitch, PitchPoint::pitchStrength),
              new Column<>(
                  "warnings",
                  row ->
                      row.result().warnings().stream()
                          .map(Warning::code)
                          .distinct()
                          .collect(Collectors.joining(" ")))));

  private ConditionResult result() {
    return report.result();
  }

  private Statistics statistics() {
    return result().statistics();
  }

  private @Nullable PitchPoint latestPitch() {
    Tracking tracking = report.tracking();
    return tracking == null || tracking.pitch().isEmpty()
        ? null
        : tracking.pitch().get(tracking.pitch().size() - 1);
  }
}
