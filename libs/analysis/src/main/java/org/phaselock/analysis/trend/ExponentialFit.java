package org.phaselock.analysis.trend;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * The global least-squares {@link Curve} through some points, with profile-likelihood intervals.
 * For a given τ the problem is linear, so only τ is searched: over a grid, and then between the
 * best grid point's neighbours.
 */
record ExponentialFit(Curve curve, double r2, Interval asymptoteInterval, Interval tauInterval) {
  static final double HIGHEST_TAU = 100_000;
  private static final int GRID = 200;
  private static final double GRID_STEP = StrictMath.log(HIGHEST_TAU) / (GRID - 1);
  private static final int PARAMETERS = 3;
  private static final int BISECTIONS = 20;

  static ExponentialFit of(double[] sweeps, double[] values) {
    DoubleUnaryOperator error = logTau -> new Line(sweeps, values, logTau).error();
    Line[] grid = new Line[GRID];
    Arrays.setAll(grid, i -> new Line(sweeps, values, i * GRID_STEP));
    int best = 0;
    for (int i = 1; i < GRID; i++) {
      best = grid[i].error() < grid[best].error() ? i : best;
    }
    var bracket =
        new SearchInterval(
            Math.max(0, best - 1) * GRID_STEP, Math.min(GRID - 1, best + 1) * GRID_STEP);
    double logTau =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(error::applyAsDouble),
                GoalType.MINIMIZE,
                bracket)
            .getPoint();
    var line = new Line(sweeps, values, logTau);

    int freedom = values.length - PARAMETERS;
    double f = FDistribution.of(1, freedom).inverseCumulativeProbability(0.95);
    double limit = line.error() * (1 + f / freedom);
    double lowLogTau = logTau;
    double highLogTau = logTau;
    double low = line.at(1) - line.reach(limit);
    double high = line.at(1) + line.reach(limit);
    for (Line other : grid) {
      if (other.error() <= limit) {
        lowLogTau = Math.min(lowLogTau, other.logTau);
        highLogTau = Math.max(highLogTau, other.logTau);
        low = Math.min(low, other.at(1) - other.reach(limit));
        high = Math.max(high, other.at(1) + other.reach(limit));
      }
    }
    return new ExponentialFit(
        new Curve(line.at(0), line.at(1), StrictMath.exp(logTau)),
        line.r2(),
        new Interval(low, high),
        new Interval(
            tauAtLimit(error, limit, lowLogTau, -GRID_STEP),
            tauAtLimit(error, limit, highLogTau, GRID_STEP)));
  }

  /** Where the error reaches the limit, within one step of a ln τ at which it does not. */
  private static double tauAtLimit(
      DoubleUnaryOperator error, double limit, double inside, double step) {
    double logTau = inside;
    for (int i = 1; i <= BISECTIONS; i++) {
      double next = logTau + step / (1 << i);
      logTau = error.applyAsDouble(next) <= limit ? next : logTau;
    }
    return Math.max(1, Math.min(HIGHEST_TAU, StrictMath.exp(logTau)));
  }

  /** The values regressed on the curve's progress for one τ. */
  private static final class Line {
    private final double logTau;
    private final SimpleRegression regression = new SimpleRegression();
    private double meanProgress;

    Line(double[] sweeps, double[] values, double logTau) {
      this.logTau = logTau;
      double tau = StrictMath.exp(logTau);
      for (int i = 0; i < sweeps.length; i++) {
        double progress = Curve.progress(sweeps[i], tau);
        regression.addData(progress, values[i]);
        meanProgress += progress / sweeps.length;
      }
    }

    double error() {
      return regression.getSumSquaredErrors();
    }

    double at(double progress) {
      return regression.predict(progress);
    }

    double r2() {
      return regression.getTotalSumSquares() > 0 ? regression.getRSquare() : 0;
    }

    /** How far the asymptote can move before the error reaches the limit. */
    double reach(double limit) {
      double distance = 1 - meanProgress;
      double leverage = 1.0 / regression.getN() + distance * distance / regression.getXSumSquares();
      return Math.sqrt((limit - error()) * leverage);
    }
  }
}
