package org.phaselock.agent.format.recording;

import java.io.IOException;
import java.util.List;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.analysis.Warning;

/**
 * Where the samples of all channels lie in a file: {@code run} samples of the first channel, as
 * many of the second, and so on, again and again. A run of 1 is multiplexed data.
 *
 * @param count of each channel
 */
public record Samples(StoredNumbers numbers, int channels, long run, long count) {
  /** All the whole samples that the file holds just now, one instant after another. */
  public static Samples multiplexed(StoredNumbers numbers, int channels) throws IOException {
    return new Samples(numbers, channels, 1, numbers.available() / channels);
  }

  /** One whole channel after another. */
  public static Samples byChannel(StoredNumbers numbers, int channels, long count)
      throws IOException {
    numbers
        .file()
        .require(
            count * channels == numbers.available(),
            "it should hold %d channels of %,d samples, but has %,d values",
            channels,
            count,
            numbers.available());
    return new Samples(numbers, channels, Math.max(1, count), count);
  }

  /** Without what follows the first {@code most} samples. */
  public Samples limitedTo(long most) {
    return new Samples(numbers, channels, run, Math.min(count, most));
  }

  /** What to say if the header declares another length than the file has. */
  public List<Warning> lengthWarnings(long declared) {
    return declared == count
        ? List.of()
        : List.of(
            Warning.of(
                "FILE_LENGTH",
                "%s holds %,d samples of each channel, but its header declares %,d. It may not have been closed or copied properly.",
                numbers.file().name(),
                count,
                declared));
  }

  /** The stored numbers of some channels. */
  public double[][] read(int[] chosen, long first, int length) throws IOException {
    if (run == 1) {
      return StoredMatrix.byColumns(numbers, channels, count).read(chosen, first, length);
    }
    double[][] values = new double[chosen.length][length];
    int done = 0;
    while (done < length) {
      long within = (first + done) % run;
      int now = (int) Math.min(length - done, run - within);
      StoredNumbers runs = numbers.skip((first + done - within) * channels);
      double[][] part = StoredMatrix.byRows(runs, channels, run).read(chosen, within, now);
      for (int i = 0; i < chosen.length; i++) {
        System.arraycopy(part[i], 0, values[i], done, now);
      }
      done += now;
    }
    return values;
  }
}
