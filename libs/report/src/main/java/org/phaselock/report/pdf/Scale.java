package org.phaselock.report.pdf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.phaselock.analysis.Text;

/** Maps the values of an axis to a stretch of the page. */
record Scale(double low, double high, float from, float to) {
  /** Covers the finite values, with a share of their range to spare at each end. */
  static Scale of(DoubleStream values, double margin, float from, float to) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(0, 1, from, to);
    }
    double span = range.getMax() - range.getMin();
    double spare =
        span > 1e-9 * Math.max(1, Math.abs(range.getMax()))
            ? margin * span
            : Math.max(1, Math.abs(range.getMax()));
    return new Scale(
        range.getMin() == 0 ? 0 : range.getMin() - spare, range.getMax() + spare, from, to);
  }

  float at(double value) {
    return (float) (from + (value - low) / (high - low) * (to - from));
  }

  float[] at(double[] values) {
    float[] places = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      places[i] = at(values[i]);
    }
    return places;
  }

  /** Round values, at least the given number of points apart. */
  Map<Double, String> ticks(float spacing) {
    double least = (high - low) * spacing / Math.abs(to - from);
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(m -> m * decade)
            .filter(s -> s >= least)
            .findFirst()
            .orElse(10 * decade);
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
      ticks.put(i * step, Text.number(i * step, 6));
    }
    return ticks;
  }
}
