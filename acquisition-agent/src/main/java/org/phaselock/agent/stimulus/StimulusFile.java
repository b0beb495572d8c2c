package org.phaselock.agent.stimulus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.Stimulus;

/** A WAV file that a protocol names as its stimulus. Of several channels, the loudest counts. */
public final class StimulusFile {
  /** Pitch needs at least this many voiced frames of 5 ms. */
  private static final int FEWEST_POINTS = 2;

  private static final int HIGHEST_KEPT_RATE_HZ = 16_000;

  private final String name;
  private final Sound sound;

  private StimulusFile(String name, Sound sound) {
    this.name = name;
    this.sound = sound;
  }

  /** Reads a sound of up to ten seconds. */
  public static StimulusFile read(Path path) throws IOException {
    return new StimulusFile(BinaryFile.nameOf(path), Wav.read(path, Limits.TIME_MS / 1000));
  }

  public double durationMs() {
    return sound.durationMs();
  }

  /** The waveform with a peak of 1, at a rate low enough to travel with a session's protocol. */
  public Stimulus stimulus() {
    int fitting =
        (int) Math.min(HIGHEST_KEPT_RATE_HZ, Limits.STIMULUS_SAMPLES * 1000.0 / durationMs());
    Sound kept = sound.resampled(Math.min(sound.sampleRateHz(), fitting));
    double peak = Math.max(Double.MIN_NORMAL, kept.peak());
    float[] samples = new float[kept.samples().length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (kept.samples()[i] / peak);
    }
    return new Stimulus(kept.sampleRateHz(), samples);
  }

  /**
   * Finds the F0 contour, which runs straight across stretches without voice.
   *
   * @throws BadInput if the sound has no pitch
   */
  public Contour contour() {
    List<Contour.Point> points = PitchFinder.track(sound);
    BadInput.require(
        points.size() >= FEWEST_POINTS,
        "No pitch between %s and %s Hz was found in %s. Give `f0Hz` in the protocol.",
        PitchFinder.LOWEST_HZ,
        PitchFinder.HIGHEST_VOICE_HZ,
        name);
    return new Contour(points);
  }
}
