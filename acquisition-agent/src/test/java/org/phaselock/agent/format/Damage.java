package org.phaselock.agent.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.phaselock.analysis.BadInput;

/** Damages files in seeded ways, and checks that a reader gives data or a clear error. */
public final class Damage {
  private static final int ROUNDS = Integer.getInteger("phaselock.damageRounds", 100);

  /** All that reading one small file allocates, which bounds the largest allocation. */
  private static final long MOST_BYTES = 128 << 20;

  private static final List<String> TEXTS =
      List.of("-1", "0", "99999999", "1e308", "NaN", "2147483648", "\n", ",", "\"", "[", " ");
  private static final int[] WORDS = {
    0, 1, -1, 0xFFFF, 0x00FF_FFFF, 0x4000_0000, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  /** Reads a file to its end. */
  public interface Parser {
    void read() throws IOException;
  }

  private Damage() {}

  /** Damages one of the files in each round, and puts it right again. */
  public static void check(List<Path> files, Parser parser) throws IOException {
    parser.read();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Path file = files.get(seed % files.size());
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, damaged(whole, new SplittableRandom(seed)));
      long before = thread.getCurrentThreadAllocatedBytes();
      try {
        parser.read();
      } catch (BadInput refusal) {
        refused++;
        assertThat(refusal.getMessage())
            .as("seed %d", seed)
            .endsWith(".")
            .doesNotContain("Exception", "\n");
      } catch (IOException | RuntimeException failure) {
        throw new AssertionError("Seed " + seed + " on " + file.getFileName(), failure);
      }
      assertThat(thread.getCurrentThreadAllocatedBytes() - before)
          .as("bytes allocated with seed %d", seed)
          .isLessThan(MOST_BYTES);
      Files.write(file, whole);
    }
    assertThat(refused).as("damaged files that were refused").isPositive();
  }

  private static byte[] damaged(byte[] whole, SplittableRandom random) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(whole, position(whole.length, random));
    }
    byte[] bytes = whole.clone();
    for (int faults = 1 + random.nextInt(4); faults > 0; faults--) {
      int at = position(bytes.length, random);
      byte[] patch;
      switch (random.nextInt(3)) {
        case 0 -> patch = new byte[] {(byte) (bytes[at] ^ (1 << random.nextInt(8)))};
        case 1 -> patch = TEXTS.get(random.nextInt(TEXTS.size())).getBytes(US_ASCII);
        default -> {
          at -= at % 4;
          patch =
              ByteBuffer.allocate(4)
                  .order(LITTLE_ENDIAN)
                  .putInt(WORDS[random.nextInt(WORDS.length)])
                  .array();
        }
      }
      System.arraycopy(patch, 0, bytes, at, Math.min(patch.length, bytes.length - at));
    }
    return bytes;
  }

  /** Headers and tables lie at the ends of a file, so most faults go there. */
  private static int position(int length, SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(length);
      case 1 -> length - 1 - random.nextInt(Math.min(length, 1000));
      default -> random.nextInt(Math.min(length, 256 << random.nextInt(5)));
    };
  }
}
