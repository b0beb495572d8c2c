package org.phaselock.agent.format.inspection;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.matrix.MatrixFile;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.Warning;

/**
 * What a file holds. What does not apply to its kind is null.
 *
 * @param sampleRateHz of the probed channel, like {@code sampleCount}
 * @param channels the labels that the file gives
 * @param eventCount of all the marks that it lists
 * @param triggers the codes on which sweeps can be cut
 * @param spacing from each trigger to the next, whatever their codes
 * @param variables the shapes of a matrix file's arrays
 */
public record Inspection(
    String source,
    String format,
    @Nullable Double sampleRateHz,
    @Nullable Long sampleCount,
    @Nullable Integer channelCount,
    @Nullable List<String> channels,
    List<Signal> signals,
    @Nullable Long eventCount,
    List<Event> firstEvents,
    List<Code> triggers,
    @Nullable Spacing spacing,
    @Nullable Map<String, List<Long>> variables,
    @Nullable Probe probe,
    List<Warning> warnings) {

  /** A channel, under the name that a protocol gives it. */
  public record Signal(String name, double sampleRateHz, String unit, boolean voltage) {}

  /** A trigger code, and the spacing of its own triggers. */
  public record Code(String code, long count, @Nullable Spacing spacing) {}

  /**
   * The intervals between triggers, without those across a break.
   *
   * @param spreadMs the range of the middle 90%, which pauses do not inflate
   */
  public record Spacing(double medianMs, double shortestMs, double longestMs, double spreadMs) {}

  /**
   * A look at one channel or array.
   *
   * @param unit {@code uV}, or {@code as stored} where the values are not known to be voltages
   * @param firstSamplesMicrovolts null for a value that is not finite
   * @param rmsMicrovolts of the finite values, with their offset
   */
  public record Probe(
      String channel,
      String unit,
      List<@Nullable Double> firstSamplesMicrovolts,
      @Nullable Double rmsMicrovolts) {}

  /**
   * Reads the file through once.
   *
   * @param channel the channel or variable to probe; null for the first channel that is not all
   *     zeros, or the largest array
   */
  public static Inspection of(Source source, @Nullable String channel) throws IOException {
    return source instanceof MatrixFile matrix
        ? ofMatrix(matrix, channel)
        : new RecordingInspector((FileRecording) source).inspect(channel);
  }

  private static Inspection ofMatrix(MatrixFile file, @Nullable String name) throws IOException {
    MatrixFile.Variable variable = file.variable(name);
    return new Inspection(
        file.name(),
        file.format(),
        null,
        null,
        null,
        null,
        List.of(),
        null,
        List.of(),
        List.of(),
        null,
        file.shapes(),
        variable == null ? null : ProbeSums.of(variable),
        file.warnings());
  }
}
