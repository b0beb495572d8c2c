package org.phaselock.agent.monitor;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;

/** Passes a recording on unchanged, and feeds one condition's referenced channel to hum meters. */
record TappedRecording(Recording recording, Condition condition, Consumer<List<HumMeter>> meters)
    implements Recording {
  private static final List<Double> USUAL_MAINS_HZ = List.of(50.0, 60.0);

  /** The first channel asked for is the first one tested. */
  @Override
  public Blocks read(List<Integer> selected, int triggerMask) throws IOException {
    List<Channel> rows = selected.stream().map(channels()::get).toList();
    double rateHz = rows.get(0).sampleRateHz();
    Double mainsHz = condition.measurement().mainsHz();
    List<HumMeter> hums =
        (mainsHz == null ? USUAL_MAINS_HZ : List.of(mainsHz))
            .stream().filter(hz -> hz < rateHz / 2).map(hz -> new HumMeter(hz, rateHz)).toList();
    meters.accept(hums);
    List<String> labels = condition.preparation().reference();
    int[] reference =
        IntStream.range(0, rows.size())
            .filter(row -> labels.stream().anyMatch(rows.get(row).label()::equalsIgnoreCase))
            .toArray();
    return new Tap(recording.read(selected, triggerMask), reference, hums);
  }

  @Override
  public List<Channel> channels() {
    return recording.channels();
  }

  @Override
  public boolean live() {
    return recording.live();
  }

  @Override
  public String name() {
    return recording.name();
  }

  @Override
  public boolean simulated() {
    return recording.simulated();
  }

  @Override
  public String format() {
    return recording.format();
  }

  @Override
  public List<Warning> warnings() {
    return recording.warnings();
  }

  @Override
  public void close() throws IOException {
    recording.close();
  }

  private static final class Tap implements Blocks {
    private final Blocks blocks;
    private final int[] reference;
    private final List<HumMeter> hums;
    private long expectedSample;

    Tap(Blocks blocks, int[] reference, List<HumMeter> hums) {
      this.blocks = blocks;
      this.reference = reference;
      this.hums = hums;
    }

    @Override
    public @Nullable SignalBlock next() throws IOException {
      SignalBlock block = blocks.next();
      if (block != null && block.sampleCount() > 0) {
        if (block.afterBreak() || block.firstSample() != expectedSample) {
          hums.forEach(HumMeter::restart);
        }
        expectedSample = block.firstSample() + block.sampleCount();
        double[] microvolts = block.microvolts()[0].clone();
        for (int row : reference) {
          Vectors.addScaled(microvolts, -1.0 / reference.length, block.microvolts()[row]);
        }
        hums.forEach(hum -> hum.accept(microvolts));
      }
      return block;
    }

    @Override
    public List<Warning> alerts() {
      return blocks.alerts();
    }

    @Override
    public void close() throws IOException {
      blocks.close();
    }
  }
}
