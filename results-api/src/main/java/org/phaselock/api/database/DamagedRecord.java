package org.phaselock.api.database;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.contracts.Codec;

/** Stored data that is not as this service wrote it. */
public final class DamagedRecord extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DamagedRecord(String format, @Nullable Object... arguments) {
    super(Text.format(format, arguments));
  }

  /** Decodes stored bytes, for whose faults the caller is not to blame. */
  public static <T> T decode(Codec<T> codec, byte[] bytes) {
    try {
      return codec.decode(bytes);
    } catch (BadInput e) {
      throw new DamagedRecord("Stored data cannot be read. %s", e.getMessage());
    }
  }
}
