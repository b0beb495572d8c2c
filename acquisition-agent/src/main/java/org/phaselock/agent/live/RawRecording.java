package org.phaselock.agent.live;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Channel;

/** Little-endian samples of each channel in turn, as a program reads them from a card. */
final class RawRecording implements Recording {
  private final Wire wire;
  private final Layout layout;
  private final List<Channel> channels = new ArrayList<>();

  /**
   * What the bytes mean.
   *
   * @param onsetColumn the channel that marks the stimuli
   * @param audio null where that channel holds trigger codes
   */
  record Layout(
      List<String> labels,
      double sampleRateHz,
      NumberType type,
      double microvoltsPerStep,
      int onsetColumn,
      @Nullable AudioOnsets audio) {}

  RawRecording(InputStream in, Layout layout) {
    this.wire = new Wire(in, OutputStream.nullOutputStream(), () -> {});
    this.layout = layout;
    for (String label : layout.labels()) {
      channels.add(
          Calibration.of(label, layout.sampleRateHz(), "uV", layout.microvoltsPerStep(), 0)
              .storedAs(layout.type())
              .channel());
    }
    channels.remove(layout.onsetColumn());
  }

  @Override
  public Blocks read(List<Integer> selected, int triggerMask) {
    return new LiveBlocks(selected, triggerMask, layout.sampleRateHz(), null, this::decodeInto);
  }

  private void decodeInto(Timeline timeline) throws IOException {
    int frameBytes = layout.labels().size() * layout.type().bytes();
    ArrivalRate rate = new ArrivalRate(layout.sampleRateHz(), System::nanoTime);
    for (ByteBuffer frames; (frames = wire.readFrames(frameBytes)) != null; ) {
      int count = frames.limit() / frameBytes;
      append(frames, count, timeline);
      timeline.report("rate", rate.alertsAfter(count));
    }
    timeline.end();
  }

  private void append(ByteBuffer frames, int count, Timeline timeline) throws IOException {
    int width = layout.labels().size();
    int onsets = layout.onsetColumn();
    IntToDoubleFunction stored = i -> layout.type().get(frames, i * layout.type().bytes());
    AudioOnsets audio = layout.audio();
    for (int sample = 0; sample < count; sample++) {
      double value = stored.applyAsDouble(sample * width + onsets);
      if (audio == null) {
        timeline.triggerValue(sample, (int) Math.round(value));
      } else {
        String code = audio.accept(value);
        if (code != null) {
          timeline.mark(sample, code);
        }
      }
    }
    timeline.append(
        count,
        (sample, channel) ->
            stored.applyAsDouble(sample * width + (channel < onsets ? channel : channel + 1))
                * layout.microvoltsPerStep());
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  @Override
  public boolean live() {
    return true;
  }

  @Override
  public String name() {
    return "standard input";
  }

  @Override
  public String format() {
    return "raw samples";
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  /** Standard input belongs to the process, and stays open. */
  @Override
  public void close() {}
}
