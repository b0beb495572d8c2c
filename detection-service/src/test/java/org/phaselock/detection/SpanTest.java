package org.phaselock.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpanTest {
  @Test
  void aUnionReadsEachOffsetOnceAndSkipsTheGaps() {
    List<Span> spans = List.of(new Span(50, 60), new Span(0, 20), new Span(5, 9), new Span(20, 30));

    assertThat(Span.union(spans)).containsExactly(new Span(0, 30), new Span(50, 60));
  }
}
