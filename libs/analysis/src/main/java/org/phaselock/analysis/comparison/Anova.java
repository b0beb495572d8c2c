package org.phaselock.analysis.comparison;

import org.apache.commons.statistics.distribution.FDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Two-way repeated-measures analysis of variance. Each effect is tested on its orthonormal
 * contrasts within subjects, against its own interaction with subjects.
 *
 * <p>An effect is null where a factor has one level, or all subjects show exactly the same effect.
 */
public record Anova(
    int subjects,
    @Nullable Effect condition,
    @Nullable Effect method,
    @Nullable Effect interaction) {
  /** An error this much smaller than the data's own squares is rounding. */
  private static final double NEGLIGIBLE = 1e-20;

  /**
   * One F-test.
   *
   * @param epsilon Greenhouse and Geisser's measure of sphericity, doi:10.1007/BF02289823
   * @param correctedP with both degrees of freedom multiplied by {@code epsilon}
   */
  public record Effect(
      double f,
      int degreesOfFreedom,
      int errorDegreesOfFreedom,
      double p,
      double epsilon,
      double correctedP,
      double partialEtaSquared) {}

  /**
   * Null below two subjects.
   *
   * @param values by subject, then by cell with the method changing fastest
   */
  static @Nullable Anova of(double[][] values, int conditions, int methods) {
    if (values.length < 2) {
      return null;
    }
    var data = new DMatrixRMaj(values);
    return new Anova(
        values.length,
        effect(data, contrasts(conditions), mean(methods)),
        effect(data, mean(conditions), contrasts(methods)),
        effect(data, contrasts(conditions), contrasts(methods)));
  }

  private static @Nullable Effect effect(DMatrixRMaj data, DMatrixRMaj first, DMatrixRMaj second) {
    int n = data.numRows;
    int df = first.numRows * second.numRows;
    if (df == 0) {
      return null;
    }
    DMatrixRMaj scores =
        CommonOps_DDRM.multTransB(data, CommonOps_DDRM.kron(first, second, null), null);
    DMatrixRMaj sums = CommonOps_DDRM.sumCols(scores, null);
    for (int i = 0; i < scores.getNumElements(); i++) {
      scores.minus(i, sums.get(i % df) / n);
    }
    double explained = squares(sums) / n;
    double error = squares(scores);
    if (error <= NEGLIGIBLE * squares(data)) {
      return null;
    }
    int errorDf = df * (n - 1);
    double f = explained / df / (error / errorDf);
    double epsilon =
        error * error / (df * squares(CommonOps_DDRM.multTransA(scores, scores, null)));
    return new Effect(
        f,
        df,
        errorDf,
        FDistribution.of(df, errorDf).survivalProbability(f),
        epsilon,
        FDistribution.of(epsilon * df, epsilon * errorDf).survivalProbability(f),
        explained / (explained + error));
  }

  private static double squares(DMatrixRMaj matrix) {
    return CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(matrix, matrix, null));
  }

  private static DMatrixRMaj mean(int levels) {
    var row = new DMatrixRMaj(1, levels);
    row.fill(1 / Math.sqrt(levels));
    return row;
  }

  /** Helmert's: each level against the mean of those before it. */
  private static DMatrixRMaj contrasts(int levels) {
    var rows = new DMatrixRMaj(levels - 1, levels);
    for (int level = 1; level < levels; level++) {
      double scale = 1 / Math.sqrt(level * (level + 1.0));
      for (int earlier = 0; earlier < level; earlier++) {
        rows.set(level - 1, earlier, scale);
      }
      rows.set(level - 1, level, -level * scale);
    }
    return rows;
  }
}
