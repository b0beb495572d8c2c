package org.phaselock.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Lines, points and bands over two labelled axes. What has a name stands in its legend. */
public final class Chart {
  private static final Pen GRID = Pen.solid(Ink.RULE, 0.25);
  private static final Pen AXIS = Pen.solid(Ink.GREY, 0.5);
  private static final Style CAPTION = new Style(7.5f, true, Ink.BLACK);
  private static final float DOT = 2.6f;

  private enum Kind {
    BAND,
    LINE,
    POINTS
  }

  private record Series(Kind kind, String name, Pen pen, double[] xs, double[] ys) {}

  private record Mark(String label, double from, double to) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final Map<Double, String> rows = new LinkedHashMap<>();
  private boolean fromZero;

  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public Chart line(String name, Pen pen, double[] xs, double[] ys) {
    series.add(new Series(Kind.LINE, name, pen, xs, ys));
    return this;
  }

  public Chart points(String name, Ink ink, double[] xs, double[] ys) {
    series.add(new Series(Kind.POINTS, name, Pen.solid(ink, DOT), xs, ys));
    return this;
  }

  /** Shades from {@code centre − halfWidths} to {@code centre + halfWidths}. */
  public Chart band(String name, double[] xs, double centre, double[] halfWidths) {
    int n = xs.length;
    double[] aroundX = new double[2 * n];
    double[] aroundY = new double[2 * n];
    Arrays.setAll(aroundX, i -> xs[i < n ? i : 2 * n - 1 - i]);
    Arrays.setAll(
        aroundY, i -> i < n ? centre + halfWidths[i] : centre - halfWidths[2 * n - 1 - i]);
    series.add(new Series(Kind.BAND, name, Pen.solid(Ink.SHADE, 5), aroundX, aroundY));
    return this;
  }

  /** Keeps 0 on the y axis. */
  public Chart fromZero() {
    fromZero = true;
    return this;
  }

  /** Brackets a stretch of the x axis above the plot. */
  public Chart mark(String label, double from, double to) {
    marks.add(new Mark(label, from, to));
    return this;
  }

  /** Names a height; named heights replace the numbers of the y axis. */
  public Chart row(String label, double y) {
    rows.put(y, label);
    return this;
  }

  void draw(Canvas canvas, float x, float y, float width, float height) throws IOException {
    canvas.text(CAPTION.of(title), x, y + 8, 0);
    float top = legend(canvas, x, y + 17, width) + 13;
    float bottom = y + height - 22;
    Scale ys = Scale.of(heights(), 0.06, bottom, top);
    Map<Double, String> yTicks = rows.isEmpty() ? ys.ticks(13) : rows;
    float left = x + 26;
    for (String label : yTicks.values()) {
      left = Math.max(left, Math.min(x + width / 2, x + 13 + canvas.width(Style.SMALL.of(label))));
    }
    Scale xs =
        Scale.of(
            series.stream().flatMapToDouble(s -> Arrays.stream(s.xs())), 0.01, left, x + width - 4);
    axes(canvas, xs, ys, yTicks);
    canvas.text(Style.SMALL.of(xLabel), (xs.from() + xs.to()) / 2, bottom + 17, 0.5f);
    canvas.upright(Style.SMALL.of(yLabel), x + 6, (top + bottom) / 2);
    for (Series one : series) {
      draw(canvas, one, xs.at(one.xs()), ys.at(one.ys()));
    }
    for (Mark mark : marks) {
      if (mark.from() < xs.high()) {
        bracket(canvas, mark.label(), xs.at(mark.from()), Math.min(xs.to(), xs.at(mark.to())), top);
      }
    }
  }

  private DoubleStream heights() {
    DoubleStream named = rows.keySet().stream().mapToDouble(Double::doubleValue);
    return DoubleStream.concat(
        fromZero ? DoubleStream.of(0) : named,
        series.stream().flatMapToDouble(s -> Arrays.stream(s.ys())));
  }

  private static void draw(Canvas canvas, Series one, float[] xs, float[] ys) throws IOException {
    switch (one.kind()) {
      case BAND -> canvas.polygon(one.pen().ink(), xs, ys);
      case LINE -> canvas.line(one.pen(), xs, ys);
      case POINTS -> {
        for (int i = 0; i < xs.length; i++) {
          canvas.box(one.pen().ink(), xs[i] - DOT / 2, ys[i] - DOT / 2, DOT, DOT);
        }
      }
    }
  }

  private static void bracket(Canvas canvas, String label, float from, float to, float top)
      throws IOException {
    canvas.line(
        AXIS,
        new float[] {from, from, to, to},
        new float[] {top + 2, top - 1.5f, top - 1.5f, top + 2});
    canvas.text(Style.SMALL.of(label), (from + to) / 2, top - 3.5f, 0.5f);
  }

  private static void axes(Canvas canvas, Scale xs, Scale ys, Map<Double, String> yTicks)
      throws IOException {
    for (var tick : yTicks.entrySet()) {
      float y = ys.at(tick.getKey());
      canvas.line(GRID, xs.from(), y, xs.to(), y);
      canvas.text(Style.SMALL.of(tick.getValue()), xs.from() - 3, y + 2.3f, 1);
    }
    for (var tick : xs.ticks(25).entrySet()) {
      float x = xs.at(tick.getKey());
      canvas.line(AXIS, x, ys.from(), x, ys.from() + 2);
      canvas.text(Style.SMALL.of(tick.getValue()), x, ys.from() + 9, 0.5f);
    }
    canvas.line(AXIS, xs.from(), ys.from(), xs.to(), ys.from());
  }

  /** Returns the baseline of its last line. */
  private float legend(Canvas canvas, float left, float firstBaseline, float width)
      throws IOException {
    float x = left;
    float baseline = firstBaseline;
    for (Series one : series) {
      if (one.name().isEmpty()) {
        continue;
      }
      Span name = Style.SMALL.of(one.name());
      float sample = one.kind() == Kind.POINTS ? DOT : 9;
      float needed = sample + 2 + canvas.width(name);
      if (x > left && x + needed > left + width) {
        x = left;
        baseline += 8;
      }
      canvas.line(one.pen(), x, baseline - 2.2f, x + sample, baseline - 2.2f);
      canvas.text(name, x + sample + 2, baseline, 0);
      x += needed + 6;
    }
    return baseline;
  }
}
