package org.phaselock.analysis.protocol;

import java.util.List;
import org.phaselock.analysis.BadInput;

/** The stimulus's F0 over time: straight between its points and level beyond them. */
public record Contour(List<Point> points) {
  /** F0 at one time after the onset. */
  public record Point(double ms, double hz) {}

  public Contour {
    points = List.copyOf(points);
    BadInput.require(
        !points.isEmpty() && points.size() <= Limits.CONTOUR_POINTS,
        "`f0Hz` must have 1 to %d points, but has %d.",
        Limits.CONTOUR_POINTS,
        points.size());
    double previousMs = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      Limits.requireBetween("f0Hz", point.hz, 1, 10_000);
      BadInput.require(
          point.ms > previousMs && Double.isFinite(point.ms),
          "The times of `f0Hz` must rise, but %s ms follows %s ms.",
          point.ms,
          previousMs);
      previousMs = point.ms;
    }
  }

  public static Contour constant(double hz) {
    return new Contour(List.of(new Point(0, hz)));
  }

  /** A straight glide that starts at the onset. */
  public static Contour glide(double fromHz, double toHz, double durationMs) {
    return new Contour(List.of(new Point(0, fromHz), new Point(durationMs, toHz)));
  }

  public double hzAt(double ms) {
    int before = 0;
    int after = points.size() - 1;
    if (ms <= points.get(before).ms) {
      return points.get(before).hz;
    }
    if (ms >= points.get(after).ms) {
      return points.get(after).hz;
    }
    while (after - before > 1) {
      int middle = (before + after) / 2;
      if (points.get(middle).ms <= ms) {
        before = middle;
      } else {
        after = middle;
      }
    }
    Point from = points.get(before);
    Point to = points.get(after);
    return from.hz + (to.hz - from.hz) * (ms - from.ms) / (to.ms - from.ms);
  }

  public double lowestHz() {
    return points.stream().mapToDouble(Point::hz).min().orElseThrow();
  }

  public double highestHz() {
    return points.stream().mapToDouble(Point::hz).max().orElseThrow();
  }
}
