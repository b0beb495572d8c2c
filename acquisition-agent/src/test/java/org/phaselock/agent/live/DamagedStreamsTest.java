package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

@Timeout(120)
class DamagedStreamsTest {
  private static final int TRIES = 1_500;
  private static final long MOST_ALLOCATED_BYTES = 32 << 20;
  private static final int[] EXTREMES = {
    0, -1, 1, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 24, 0x7FC0_0000, 4_096
  };
  private static final List<Integer> EDGES = List.of(140, 145, 155, 160, 165);

  private final Eeg eeg = new Eeg(2);

  @Test
  void actiView() {
    damage(
        Streams.actiView(eeg, 100, 200),
        wire -> new ActiViewFeed(wire, Eeg.LABELS, Eeg.RATE_HZ, null));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rda(boolean floats) {
    damage(Streams.rda(eeg, EDGES, floats, 0, sample -> false), RdaFeed::new);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void curry(boolean events) {
    Bytes stream = new Bytes().put(Streams.curryBasics()).put(Streams.curryChannels());
    stream.put(Streams.curryData(eeg, EDGES, 0, sample -> false));
    damage(stream.toArray(), wire -> new CurryFeed(wire, events ? null : "Trigger"));
  }

  /** Damage gives blocks that keep their promises, or an error in words, in little memory. */
  private static void damage(byte[] sound, Feed.Dialect dialect) {
    ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(decode(sound, dialect)).flatMap(SignalBlock::triggers).hasSize(1);
    Random random = new Random(sound.length);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      byte[] damaged = damaged(sound, random);
      long before = memory.getCurrentThreadAllocatedBytes();
      assertThatCode(() -> requireOrder(decode(damaged, dialect)))
          .as("attempt %d", attempt)
          .doesNotThrowAnyException();
      assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED_BYTES);
    }
  }

  private static byte[] damaged(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
      int at = random.nextInt(bytes.length - Integer.BYTES);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] = (byte) random.nextInt();
        case 1 ->
            ByteBuffer.wrap(bytes)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
        default -> System.arraycopy(bytes, at + 3, bytes, at, bytes.length - at - 3);
      }
    }
    return random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static List<SignalBlock> decode(byte[] bytes, Feed.Dialect dialect) {
    List<SignalBlock> blocks = new ArrayList<>();
    try {
      Feed feed =
          dialect.greet(
              new Wire(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream(), () -> {}));
      feed.decodeInto(
          new Timeline(List.of(0), 255, feed.channels().get(0).sampleRateHz(), blocks::add));
    } catch (IOException | BadInput refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
    return blocks;
  }

  private static void requireOrder(List<SignalBlock> blocks) {
    long end = 0;
    for (SignalBlock block : blocks) {
      assertThat(block.firstSample()).isGreaterThanOrEqualTo(end);
      assertThat(block.microvolts()[0]).hasSize(block.sampleCount());
      end = block.firstSample() + block.sampleCount();
    }
    assertThat(
            blocks.stream()
                .flatMap(block -> block.triggers().stream())
                .map(Trigger::sample)
                .toList())
        .isSorted();
  }
}
