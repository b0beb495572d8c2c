package org.phaselock.agent.stimulus;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.analysis.BadInput;

/** Reads WAV files of whole or floating-point numbers, and writes those of 16 or 24 bits. */
final class Wav {
  static final int LOWEST_RATE_HZ = 1_000;
  static final int HIGHEST_RATE_HZ = 384_000;
  private static final int MOST_CHANNELS = 16;
  private static final int MOST_CHUNKS = 1_000;
  private static final int WHOLE = 1;
  private static final int FLOATING = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  private record Coding(int channels, int rateHz, int width, boolean floating) {
    double sample(ByteBuffer data, int at) {
      if (floating) {
        return width == 4 ? data.getFloat(at) : data.getDouble(at);
      }
      return switch (width) {
        case 1 -> (Byte.toUnsignedInt(data.get(at)) - 128) / 0x1p7;
        case 2 -> data.getShort(at) / 0x1p15;
        case 3 -> (Short.toUnsignedInt(data.getShort(at)) | (data.get(at + 2) << 16)) / 0x1p23;
        default -> data.getInt(at) / 0x1p31;
      };
    }
  }

  private Wav() {}

  /** The loudest channel of a file of at most {@code longestSeconds}. */
  static Sound read(Path path, double longestSeconds) throws IOException {
    try (BinaryFile file = BinaryFile.open(path)) {
      BadInput.require(
          new String(file.start(12), ISO_8859_1).matches("(?s)(RIFF|RF64)....WAVE"),
          "%s is not a WAV file. Save the sound as uncompressed WAV.",
          file.name());
      Coding coding = null;
      long position = 12;
      for (int chunk = 0; chunk < MOST_CHUNKS && position + 8 <= file.size(); chunk++) {
        ByteBuffer head = file.read(position, 8);
        String id = ISO_8859_1.decode(head.slice(0, 4)).toString();
        long size = Integer.toUnsignedLong(head.getInt(4));
        position += 8;
        if (id.equals("fmt ")) {
          coding = coding(file, position);
        } else if (id.equals("data") && coding != null) {
          // A writer that streams cannot know the size, and leaves it at or near the largest.
          long bytes = size >= 0x7FFF_0000L ? file.size() - position : size;
          return loudest(file, position, bytes, coding, longestSeconds);
        }
        position += size + size % 2;
      }
      throw BinaryFile.damaged(file.name(), "it holds no sound");
    }
  }

  private static Coding coding(BinaryFile file, long position) throws IOException {
    ByteBuffer fields = file.read(position, 16);
    int tag = Short.toUnsignedInt(fields.getShort(0));
    int kind = tag == EXTENSIBLE ? file.read(position + 24, 2).getShort() : tag;
    int channels = fields.getShort(2);
    int rateHz = fields.getInt(4);
    int width = (fields.getShort(14) + 7) / 8;
    BadInput.require(
        (kind == WHOLE && width >= 1 && width <= 4)
            || (kind == FLOATING && (width == 4 || width == 8)),
        "%s is compressed. Save the sound as uncompressed WAV (PCM).",
        file.name());
    BadInput.require(
        channels >= 1
            && channels <= MOST_CHANNELS
            && rateHz >= LOWEST_RATE_HZ
            && rateHz <= HIGHEST_RATE_HZ,
        "%s has %d channels at %d Hz, but 1 to %d at %,d to %,d Hz can be read. Save it so.",
        file.name(),
        channels,
        rateHz,
        MOST_CHANNELS,
        LOWEST_RATE_HZ,
        HIGHEST_RATE_HZ);
    return new Coding(channels, rateHz, width, kind == FLOATING);
  }

  private static Sound loudest(
      BinaryFile file, long position, long bytes, Coding coding, double longestSeconds)
      throws IOException {
    int frameBytes = coding.channels * coding.width;
    long frames = bytes / frameBytes;
    file.require(
        frames > 0 && position + bytes <= file.size(), "its sound is missing or cut short");
    double seconds = (double) frames / coding.rateHz;
    BadInput.require(
        seconds <= longestSeconds,
        "%s lasts %.1f s, but a stimulus may last at most %s s. Save a single presentation of it.",
        file.name(),
        seconds,
        longestSeconds);
    Sound loudest = null;
    double highestEnergy = 0;
    for (int channel = 0; channel < coding.channels; channel++) {
      double[] samples = new double[(int) frames];
      for (int done = 0; done < frames; done += coding.rateHz / 10) {
        int count = Math.min(coding.rateHz / 10, samples.length - done);
        ByteBuffer data = file.read(position + (long) done * frameBytes, count * frameBytes);
        for (int i = 0; i < count; i++) {
          samples[done + i] = coding.sample(data, i * frameBytes + channel * coding.width);
        }
      }
      Sound sound = new Sound(coding.rateHz, samples);
      double energy = sound.energy();
      file.require(Double.isFinite(energy), "some of its samples are not numbers");
      if (energy > highestEnergy) {
        loudest = sound;
        highestEnergy = energy;
      }
    }
    if (loudest == null) {
      throw new BadInput("%s holds only silence. Check that it is the right file.", file.name());
    }
    return loudest;
  }

  /** Rounds symmetrically, so that the two polarities of a sound are exact opposites. */
  static void write(Path path, Sound sound, int bits) throws IOException {
    int width = bits / 8;
    int bytes = sound.samples().length * width;
    ByteBuffer out = ByteBuffer.allocate(44 + bytes + bytes % 2).order(LITTLE_ENDIAN);
    out.put("RIFF".getBytes(US_ASCII)).putInt(out.capacity() - 8);
    out.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort((short) WHOLE).putShort((short) 1);
    out.putInt(sound.sampleRateHz()).putInt(sound.sampleRateHz() * width);
    out.putShort((short) width).putShort((short) bits);
    out.put("data".getBytes(US_ASCII)).putInt(bytes);
    for (double sample : sound.samples()) {
      int value = (int) Math.rint(sample * ((1 << (bits - 1)) - 1));
      for (int shift = 0; shift < bits; shift += 8) {
        out.put((byte) (value >> shift));
      }
    }
    Files.write(path, out.array());
  }
}
