package org.phaselock.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void plainAndFixedNumbersMixInOneMessage() {
    assertThat(Text.format("%s%% of %,d at %.1f or %s Hz", 60.0, 2000, 0.25, 1e-7))
        .isEqualTo("60% of 2,000 at 0.3 or 0.0000001 Hz");
  }

  @Test
  void aCountIsGroupedAsFormatGroupsIt() {
    for (long count : new long[] {0, 999, 1000, -999, -1000, -100_000, 1_234_567, Long.MIN_VALUE}) {
      assertThat(Text.count(count)).isEqualTo(Text.format("%,d", count));
    }
  }
}
