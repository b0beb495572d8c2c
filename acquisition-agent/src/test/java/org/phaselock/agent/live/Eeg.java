package org.phaselock.agent.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.analysis.protocol.Protocol;

/**
 * Six seconds of three channels with alternating triggers, in steps of 1/32 µV, which every format
 * here holds exactly.
 */
final class Eeg {
  static final int RATE_HZ = 2048;
  static final int SAMPLES = 6 * RATE_HZ;
  static final int PERIOD = 307;
  static final int FIRST_ONSET = 150;
  static final double STEP = 1.0 / 32;
  static final List<String> LABELS = List.of("Cz", "M1", "M2");

  /** An MK2 amplifier at 2048 Hz with its CMS in range, and unused trigger lines that rest high. */
  static final int RESTING_STATUS = 0x98_FF00;

  private static final int PULSE = 12;

  final int[][] steps = new int[LABELS.size()][SAMPLES];
  final int[] status = new int[SAMPLES];
  final TreeMap<Integer, Integer> codes = new TreeMap<>();

  Eeg(long seed) {
    Random random = new Random(seed);
    for (int[] channel : steps) {
      int offset = random.nextInt(-20_000, 20_000);
      Arrays.setAll(channel, k -> offset + (int) (200 * random.nextGaussian()));
    }
    Arrays.fill(status, RESTING_STATUS);
    for (int onset = FIRST_ONSET; onset + PERIOD < SAMPLES; onset += PERIOD) {
      int code = codes.size() % 2 == 0 ? 17 : 18;
      codes.put(onset, code);
      Arrays.fill(status, onset, onset + PULSE, RESTING_STATUS | code);
      // The bits of a port do not switch together.
      status[onset] = RESTING_STATUS | 16;
    }
  }

  /** With a filter, each sweep depends on every sample before it. */
  static Protocol protocol(Path folder, boolean filtered) throws IOException {
    String yaml =
        """
        name: live
        kind: ffr
        channel: Cz
        reference: [M1, M2]
        epochMs: [-10, 120]
        windowMs: [10, 110]
        f0Hz: 110
        maxSweeps: 1000
        triggerMask: 255
        conditions:
          - {name: quiet, positive: 17, negative: 18}
        """;
    Path file = folder.resolve("live.yaml");
    Files.writeString(file, filtered ? yaml + "bandHz: [70, 800]\n" : yaml);
    return Protocols.load(file.toString());
  }

  Path writeBdf(Path folder) throws IOException {
    StringBuilder header = new StringBuilder();
    header.append(fields(8, "\u00FFBIOSEMI")).append(fields(80, "", ""));
    header.append(fields(8, "01.01.26", "09.00.00", "1280")).append(fields(44, "24BIT"));
    header.append(fields(8, "6", "1")).append(fields(4, "4"));
    header.append(fields(16, "Cz", "M1", "M2", "Status")).append(fields(80, "").repeat(4));
    header.append(fields(8, "uV", "uV", "uV", "Boolean"));
    for (String limit : List.of("-262143", "262143", "-8388576", "8388576")) {
      header.append(fields(8, limit).repeat(4));
    }
    header
        .append(fields(80, "").repeat(4))
        .append(fields(8, "2048").repeat(4))
        .append(fields(32, "").repeat(4));
    Bytes bytes = new Bytes().put(header.toString().getBytes(StandardCharsets.ISO_8859_1));
    for (int from = 0; from < SAMPLES; from += RATE_HZ) {
      for (int[] signal : List.of(steps[0], steps[1], steps[2], status)) {
        Arrays.stream(signal, from, from + RATE_HZ).forEach(bytes::int24);
      }
    }
    return Files.write(folder.resolve("twin.bdf"), bytes.toArray());
  }

  private static String fields(int width, String... values) {
    return Arrays.stream(values)
        .map(value -> value + " ".repeat(width - value.length()))
        .collect(Collectors.joining());
  }

  /** The edges of blocks of random size. */
  static List<Integer> edges(int from, int to, Random random) {
    List<Integer> edges = new ArrayList<>(List.of(from));
    int largest = List.of(3, 40, 700).get(random.nextInt(3));
    for (int at = from; at < to; ) {
      at = Math.min(to, at + 1 + random.nextInt(largest));
      edges.add(at);
    }
    return edges;
  }
}
