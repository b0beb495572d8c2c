package org.phaselock.analysis.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WaveformCacheTest {
  private final WaveformCache<String> cache = new WaveformCache<>();

  @Test
  void onlyAnEqualKeyGetsTheSameWaveform() {
    double[] first = get("a", 10);

    assertThat(get("a", 10)).isSameAs(first);
    assertThat(get("b", 10)).isNotSameAs(first);
  }

  @Test
  void theLongestUnusedMakesRoom() {
    double[] used = get("used", 200_000);
    double[] unused = get("unused", 200_000);
    get("used", 200_000);

    get("new", 200_000);

    assertThat(get("used", 200_000)).isSameAs(used);
    assertThat(get("unused", 200_000)).isNotSameAs(unused);
  }

  @Test
  void oneThatIsTooLargeIsGivenButDisplacesNothing() {
    double[] small = get("small", 10);
    double[] huge = get("huge", 600_000);

    assertThat(get("huge", 600_000)).hasSize(600_000).isNotSameAs(huge);
    assertThat(get("small", 10)).isSameAs(small);
  }

  private double[] get(String key, int samples) {
    return cache.get(key, () -> List.of(new double[samples])).get(0);
  }
}
