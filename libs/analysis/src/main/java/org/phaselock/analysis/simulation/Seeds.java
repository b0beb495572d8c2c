package org.phaselock.analysis.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Independent streams of random numbers from one seed. */
public final class Seeds {
  private Seeds() {}

  /** The same numbers on every machine, and others for each {@code path}. */
  public static UniformRandomProvider stream(long seed, long... path) {
    long mixed = seed;
    for (long step : path) {
      mixed = RandomSource.SPLIT_MIX_64.create(mixed).nextLong() + step;
    }
    return RandomSource.XO_SHI_RO_256_PP.create(mixed);
  }
}
