package org.phaselock.agent.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.source.BioSemiStatus;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Channel;

/**
 * The TCP stream of BioSemi's ActiView: 24-bit samples of each channel in turn, Status last.
 *
 * <p>It has no header and no counter. The only sign that the channel count is right, and that no
 * bytes were lost, is that the bits of Status which describe the amplifier never change.
 */
final class ActiViewFeed implements Feed {
  private static final double USUAL_MICROVOLTS_PER_STEP = 1.0 / 32;
  private static final int SAMPLE_BYTES = 3;
  private static final int LOWEST_SAMPLE = -(1 << 23);
  private static final int SPEED_BITS = 0x2E_0000;
  private static final int ABR_SPEED = 0x22_0000;
  private static final int FIXED_BITS = SPEED_BITS | 0x80_0000;
  private static final int FRAMES_CHECKED_FIRST = 64;

  private final Wire wire;
  private final List<Channel> channels;
  private final double microvoltsPerStep;
  private final int frameBytes;
  private final int fixedBits;

  /** The labels are of the channels before Status. */
  ActiViewFeed(Wire wire, List<String> labels, double sampleRateHz, @Nullable Double scale)
      throws IOException {
    this.wire = wire;
    this.microvoltsPerStep = scale == null ? USUAL_MICROVOLTS_PER_STEP : scale;
    this.frameBytes = (labels.size() + 1) * SAMPLE_BYTES;
    this.channels =
        labels.stream()
            .map(label -> Calibration.of(label, sampleRateHz, "uV", microvoltsPerStep, 0))
            .map(calibration -> calibration.between(LOWEST_SAMPLE, ~LOWEST_SAMPLE).channel())
            .toList();
    ByteBuffer start = wire.peek(FRAMES_CHECKED_FIRST * frameBytes);
    this.fixedBits = status(start, 0) & FIXED_BITS;
    for (int frame = 0; frame < FRAMES_CHECKED_FIRST; frame++) {
      Wire.expect(
          inStep(start, frame),
          "Status does not follow the %d channels of --channels",
          labels.size());
    }
    BadInput.require(
        scale != null || (fixedBits & SPEED_BITS) != ABR_SPEED,
        "The amplifier is in ABR mode, which has a scale of its own. Give it with --microvolts-per-step: it is 0.00048828125 where ActiView's files span 4096 uV either way.");
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public void decodeInto(Timeline timeline) throws IOException {
    BioSemiStatus flags = new BioSemiStatus();
    ArrivalRate rate = new ArrivalRate(channels.get(0).sampleRateHz(), System::nanoTime);
    for (ByteBuffer frames; (frames = wire.readFrames(frameBytes)) != null; ) {
      int arrived = frames.limit() / frameBytes;
      int sound = 0;
      for (; sound < arrived && inStep(frames, sound); sound++) {
        // A new epoch means that saving resumed. The stream went on meanwhile, so it is no break.
        flags.accept(status(frames, sound));
        timeline.triggerValue(sound, status(frames, sound) & BioSemiStatus.TRIGGER_BITS);
      }
      timeline.report("status", flags.alerts());
      timeline.report("rate", rate.alertsAfter(sound));
      append(frames, sound, timeline);
      Wire.expect(sound == arrived, "its samples fell out of step");
    }
  }

  private void append(ByteBuffer frames, int count, Timeline timeline) throws IOException {
    timeline.append(count, (frame, channel) -> sample(frames, frame, channel) * microvoltsPerStep);
  }

  private boolean inStep(ByteBuffer frames, int frame) {
    return (status(frames, frame) & FIXED_BITS) == fixedBits;
  }

  private int status(ByteBuffer frames, int frame) {
    return sample(frames, frame, channels.size()) & 0xFF_FFFF;
  }

  private int sample(ByteBuffer frames, int frame, int channel) {
    int at = frame * frameBytes + channel * SAMPLE_BYTES;
    return (frames.get(at + 2) << 16) | Short.toUnsignedInt(frames.getShort(at));
  }
}
