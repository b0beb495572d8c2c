package org.phaselock.api.session;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.result.PublishedRule;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.analysis.result.Timing;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.api.audit.Digest;
import org.phaselock.api.database.DamagedRecord;
import org.phaselock.contracts.Codec;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.Tracking;

/** One condition's latest result, and how much of its sweeps and trace is stored. */
@Embeddable
public class StoredCondition {
  private static final Codec<ConditionResult> RESULT =
      Codec.of(
          ConditionResult.class, org.phaselock.contracts.wire.ConditionResult.getDefaultInstance());

  private String site;

  @Enumerated(EnumType.STRING)
  private @Nullable Verdict verdict;

  private byte[] result;
  private byte @Nullable [] tracking;
  private int sweepsAnalysed;
  private int sweepsStored;
  private int sweepsSealed;
  private int sweepsTraced;

  protected StoredCondition() {}

  StoredCondition(String site, ConditionPlan plan) {
    this.site = site;
    this.result = RESULT.encode(beforeFirstSweep(plan));
  }

  /** Not from an analysis, whose memory only detection measures and may refuse. */
  private static ConditionResult beforeFirstSweep(ConditionPlan plan) {
    return new ConditionResult(
        plan.condition().name(),
        null,
        "No sweep has been analysed yet.",
        null,
        null,
        0,
        0,
        Map.of(),
        new Evidence(0, -StrictMath.log(plan.condition().stopRule().alpha()), null),
        new Statistics(
            null, List.of(), List.of(), null, null, null, null, null, null, null, null, List.of()),
        null,
        new PublishedRule(null, null, null, null),
        new Timing(null, null, null, null, null, null),
        plan.warnings());
  }

  public ConditionReport report() {
    return new ConditionReport(result(), tracking());
  }

  public ConditionResult result() {
    return DamagedRecord.decode(RESULT, result);
  }

  private @Nullable Tracking tracking() {
    return tracking == null ? null : DamagedRecord.decode(Tracking.CODEC, tracking);
  }

  public boolean isDecided() {
    return verdict != null;
  }

  /** Accepted and rejected sweeps that the result rests on. */
  public int sweepsAnalysed() {
    return sweepsAnalysed;
  }

  /** It includes those that were still on their way at the verdict. */
  public int sweepsStored() {
    return sweepsStored;
  }

  /** Those that are both analysed and stored. */
  public int sweepsReadable() {
    return Math.min(sweepsAnalysed, sweepsStored);
  }

  /** Those that the record hash covers. */
  public int sweepsSealed() {
    return sweepsSealed;
  }

  /** The number of the last sweep whose trace point is stored. */
  public int sweepsTraced() {
    return sweepsTraced;
  }

  public void storedUpTo(int sweep) {
    sweepsStored = sweep;
  }

  public void tracedUpTo(int sweep) {
    sweepsTraced = sweep;
  }

  /** Takes a result unless it is older than the stored one. */
  void advance(ConditionResult latest) {
    if (latest.accepted() + latest.rejected() >= sweepsAnalysed) {
      replace(latest);
    }
  }

  /** Takes a tracking unless it is older than the stored one. */
  void advance(Tracking latest) {
    Tracking stored = tracking();
    if (stored == null || latest.pitch().size() >= stored.pitch().size()) {
      tracking = Tracking.CODEC.encode(latest);
    }
  }

  void conclude(ConditionReport report) {
    replace(report.result());
    tracking = report.tracking() == null ? null : Tracking.CODEC.encode(report.tracking());
  }

  private void replace(ConditionResult latest) {
    result = RESULT.encode(latest);
    verdict = latest.verdict();
    sweepsAnalysed = latest.accepted() + latest.rejected();
  }

  void sealSweeps() {
    sweepsSealed = sweepsStored;
  }

  void addTo(Digest digest) {
    digest
        .add(site, verdict, sweepsAnalysed, sweepsReadable(), sweepsSealed)
        .addBytes(result)
        .addBytes(tracking);
  }
}
