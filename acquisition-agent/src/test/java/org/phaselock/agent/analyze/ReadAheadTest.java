package org.phaselock.agent.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;

class ReadAheadTest {
  @Test
  void sweepsAndAlertsComeInTheirOrderUpToTheEnd() throws IOException {
    try (SweepStream stream = new ReadAhead(new Counting(100, null))) {
      for (int number = 1; number <= 100; number++) {
        assertThat(stream.next()).extracting(Sweep::number).containsExactly(number);
        assertThat(stream.alerts()).extracting(Warning::message).containsExactly("after " + number);
      }
      assertThat(stream.next()).isNull();
      assertThat(stream.next()).isNull();
    }
  }

  @Test
  void aFailureComesAfterTheSweepsAheadOfIt() throws IOException {
    IOException damage = new IOException("damaged");
    try (SweepStream stream = new ReadAhead(new Counting(2, damage))) {
      assertThat(stream.next()).hasSize(1);
      assertThat(stream.next()).hasSize(1);
      assertThatThrownBy(stream::next).isSameAs(damage);
    }
  }

  @Test
  void damageBeyondTheVerdictGoesUnnoticed() throws IOException {
    Counting source = new Counting(2, new IOException("damaged"));
    try (SweepStream stream = new ReadAhead(source)) {
      assertThat(stream.next()).hasSize(1);
    }
    assertThat(source.closed).isTrue();
  }

  private static final class Counting implements SweepStream {
    private final int sweeps;
    private final IOException failure;
    private int read;
    private boolean closed;

    Counting(int sweeps, IOException failure) {
      this.sweeps = sweeps;
      this.failure = failure;
    }

    @Override
    public SessionPlan plan() {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Sweep> next() throws IOException {
      if (read < sweeps) {
        return List.of(new Sweep(0, ++read, Polarity.POSITIVE, null, new float[0], null));
      }
      if (failure != null) {
        throw failure;
      }
      return null;
    }

    @Override
    public List<Warning> alerts() {
      return List.of(Warning.of("READ", "after %d", read));
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
