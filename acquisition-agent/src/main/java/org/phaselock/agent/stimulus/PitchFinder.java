package org.phaselock.agent.stimulus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Contour;

/**
 * Finds the F0 of a clean sound by normalised cross-correlation and dynamic programming, after
 * Talkin's RAPT and Boersma's method. Both stretches that are compared lie symmetrically about the
 * frame's time, so a glide is not shifted.
 */
final class PitchFinder {
  static final double LOWEST_HZ = 60;
  static final double HIGHEST_VOICE_HZ = 600;

  private static final double HIGHEST_TONE_HZ = 4_000;
  private static final int RATE_HZ = 32_000;
  private static final int STEP = RATE_HZ / 200;
  private static final int FRAME = RATE_HZ / 50;
  private static final int CANDIDATES = 12;
  private static final double VOICED = 0.6;

  /** Above a voice's range only a tone correlates so well; a ringing formant does not. */
  private static final double TONE = 0.995;

  /** Frames below this share of the loudest one's energy are silence. */
  private static final double SILENT = 1e-3;

  /**
   * Every multiple of the period correlates too, so the longer one must be this much better per
   * octave.
   */
  private static final double OCTAVE_COST = 0.03;

  private static final double JUMP_COST_PER_OCTAVE = 1.5;

  private final double[] samples;
  private final double[] taper = new double[FRAME];

  private record Candidate(double hz, double correlation) {
    double merit() {
      return correlation + OCTAVE_COST * octaves(hz);
    }
  }

  private record Track(Contour.Point last, double merit, @Nullable Track before) {}

  private PitchFinder(Sound sound) {
    samples = sound.withoutOffset().resampled(RATE_HZ).samples();
    Arrays.setAll(taper, i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / FRAME), 2));
  }

  /** F0 every 5 ms where the sound is voiced; empty if it has no pitch. */
  static List<Contour.Point> track(Sound sound) {
    return new PitchFinder(sound).track();
  }

  private List<Contour.Point> track() {
    int[] centres =
        IntStream.iterate(3 * STEP, at -> at <= samples.length - 3 * STEP, at -> at + STEP)
            .toArray();
    double floor = SILENT * Arrays.stream(centres).mapToDouble(this::energy).max().orElse(0);
    List<Track> tracks = List.of();
    for (int centre : centres) {
      List<Candidate> candidates = energy(centre) > floor ? candidates(centre) : List.of();
      if (candidates.stream().anyMatch(each -> each.correlation >= VOICED)) {
        List<Track> before = tracks;
        tracks =
            candidates.stream()
                .map(each -> extend(before, each, centre * 1000.0 / RATE_HZ))
                .toList();
      }
    }
    List<Contour.Point> points = new ArrayList<>();
    Track best = tracks.stream().max(Comparator.comparingDouble(Track::merit)).orElse(null);
    for (Track track = best; track != null; track = track.before) {
      points.add(track.last);
    }
    Collections.reverse(points);
    return points;
  }

  private static Track extend(List<Track> tracks, Candidate next, double ms) {
    Contour.Point point = new Contour.Point(ms, next.hz);
    return tracks.stream()
        .map(
            track ->
                new Track(
                    point,
                    track.merit
                        + next.merit()
                        - JUMP_COST_PER_OCTAVE * Math.abs(octaves(next.hz / track.last.hz())),
                    track))
        .max(Comparator.comparingDouble(Track::merit))
        .orElse(new Track(point, next.merit(), null));
  }

  private List<Candidate> candidates(int centre) {
    int shortest = (int) (RATE_HZ / HIGHEST_TONE_HZ);
    int longest = (int) Math.ceil(RATE_HZ / LOWEST_HZ);
    double[] r = new double[longest + 2];
    for (int lag = shortest - 1; lag < r.length; lag++) {
      r[lag] = correlation(centre, lag);
    }
    List<Candidate> found = new ArrayList<>();
    for (int lag = shortest; lag <= longest; lag++) {
      if (r[lag] > 0 && r[lag] > r[lag - 1] && r[lag] >= r[lag + 1]) {
        double slope = (r[lag + 1] - r[lag - 1]) / 2;
        double shift = slope / (2 * r[lag] - r[lag - 1] - r[lag + 1]);
        Candidate peak = new Candidate(RATE_HZ / (lag + shift), r[lag] + slope * shift / 2);
        if (peak.hz <= HIGHEST_VOICE_HZ || peak.correlation >= TONE) {
          found.add(peak);
        }
      }
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(Candidate::merit).reversed())
        .limit(CANDIDATES)
        .toList();
  }

  private double correlation(int centre, int lag) {
    int start = centre - (FRAME + lag) / 2;
    int end = Math.min(FRAME, samples.length - start - lag);
    double product = 0;
    double early = 0;
    double late = 0;
    for (int i = Math.max(0, -start); i < end; i++) {
      double one = samples[start + i];
      double other = samples[start + i + lag];
      product += taper[i] * one * other;
      early += taper[i] * one * one;
      late += taper[i] * other * other;
    }
    // The arithmetic mean, unlike the geometric, does not take a decaying resonance for a period.
    return 2 * product / Math.max(Double.MIN_NORMAL, early + late);
  }

  private double energy(int centre) {
    double sum = 0;
    for (int i = 0; i < FRAME; i++) {
      sum += taper[i] * Math.pow(samples[centre - FRAME / 2 + i], 2);
    }
    return sum;
  }

  private static double octaves(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }
}
