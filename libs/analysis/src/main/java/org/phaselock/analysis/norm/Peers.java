package org.phaselock.analysis.norm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.trend.Trends;

/** The pitch indices of subjects who were tested alike, one recording each. */
public final class Peers {
  /** With fewer, even the worst rank is too likely to be called unusual. */
  private static final int FEWEST_TO_COMPARE = 20;

  private static final int FEWEST_TO_SHOW = 5;

  /** Before this the indices measure noise in everyone. */
  private static final int FEWEST_SWEEPS = 500;

  /**
   * Strong responses end their recordings early, so the few who reach a late checkpoint are the
   * weak ones, and as a norm they would pass anybody.
   */
  private static final double LEAST_SHARE_REMAINING = 0.75;

  private final List<List<PitchPoint>> recordings;

  /** Each recording has a point for every checkpoint up to its last. */
  public Peers(List<List<PitchPoint>> recordings) {
    this.recordings = List.copyOf(recordings);
  }

  public GroupNorm norm() {
    List<GroupNorm.Checkpoint> checkpoints = new ArrayList<>();
    int fitted = -1;
    for (int step = 0; reaching(step).size() >= FEWEST_TO_SHOW; step++) {
      List<List<PitchPoint>> some = reaching(step);
      fitted = isMostOfTheGroup(some) ? step : fitted;
      checkpoints.add(
          new GroupNorm.Checkpoint(
              Checkpoints.ALL.get(step),
              some.size(),
              isComparable(step),
              Spread.of(values(some, step, PitchIndex.FREQUENCY_ERROR::of)),
              Spread.of(values(some, step, PitchIndex.TRACKING_ACCURACY::of)),
              Spread.of(values(some, step, PitchIndex.PITCH_STRENGTH::of))));
    }
    return new GroupNorm(
        recordings.size(), checkpoints, Trends.fit(meansUpTo(fitted)).orElse(null));
  }

  private List<PitchPoint> meansUpTo(int last) {
    List<List<PitchPoint>> same = reaching(last);
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            step ->
                new PitchPoint(
                    Checkpoints.ALL.get(step),
                    Vectors.mean(values(same, step, PitchPoint::frequencyErrorHz)),
                    Vectors.mean(values(same, step, PitchPoint::trackingAccuracy)),
                    Vectors.mean(values(same, step, PitchPoint::pitchStrength)),
                    Vectors.mean(values(same, step, PitchPoint::lagMs))))
        .toList();
  }

  /** Places another subject's recording at the last checkpoint that allows it. */
  public Placing place(List<PitchPoint> pitch) {
    if (recordings.size() < FEWEST_TO_COMPARE) {
      return Placing.refused(
          "it takes %d other subjects of this age group, tested alike and reviewed, and the network has %d.",
          FEWEST_TO_COMPARE, recordings.size());
    }
    if (pitch.stream().noneMatch(point -> point.sweeps() >= FEWEST_SWEEPS)) {
      return Placing.refused("the pitch indices need at least %d accepted sweeps.", FEWEST_SWEEPS);
    }
    for (int step = pitch.size() - 1; step >= 0; step--) {
      if (isComparable(step)) {
        Standing standing = standing(pitch.get(step), step);
        return new Placing(standing, standing.inWords());
      }
    }
    return Placing.refused(
        "too few of the other subjects were recorded for %d sweeps. Record them with `stopOn: count`.",
        FEWEST_SWEEPS);
  }

  private Standing standing(PitchPoint point, int step) {
    List<List<PitchPoint>> some = reaching(step);
    Function<PitchIndex, Standing.Rank> rank =
        index -> Standing.Rank.of(index, index.of(point), values(some, step, index::of));
    return new Standing(
        point.sweeps(),
        some.size(),
        rank.apply(PitchIndex.FREQUENCY_ERROR),
        rank.apply(PitchIndex.TRACKING_ACCURACY),
        rank.apply(PitchIndex.PITCH_STRENGTH));
  }

  private boolean isComparable(int step) {
    List<List<PitchPoint>> some = reaching(step);
    return some.size() >= FEWEST_TO_COMPARE
        && isMostOfTheGroup(some)
        && Checkpoints.ALL.get(step) >= FEWEST_SWEEPS;
  }

  private boolean isMostOfTheGroup(List<List<PitchPoint>> some) {
    return some.size() >= LEAST_SHARE_REMAINING * recordings.size();
  }

  private List<List<PitchPoint>> reaching(int step) {
    return recordings.stream().filter(points -> points.size() > step).toList();
  }

  private static double[] values(
      List<List<PitchPoint>> some, int step, ToDoubleFunction<PitchPoint> value) {
    return some.stream().map(points -> points.get(step)).mapToDouble(value).toArray();
  }
}
