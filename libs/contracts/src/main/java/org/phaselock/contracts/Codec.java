package org.phaselock.contracts;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.UnsafeByteOperations;
import java.io.UncheckedIOException;
import org.phaselock.analysis.BadInput;

/**
 * Writes a record as Protocol Buffers and reads it back through its constructor, so what is decoded
 * is valid. Components and fields are paired by name. Safe for many threads.
 */
public final class Codec<T> {
  private final Class<T> type;
  private final Binding binding;

  private Codec(Class<T> type, Message prototype) {
    this.type = type;
    this.binding = Bindings.ofMessage(type, prototype.getDescriptorForType());
  }

  /**
   * Pairs a record, or a sealed interface of records, with a message.
   *
   * @throws IllegalArgumentException if a component has no field, or a field no component
   */
  public static <T> Codec<T> of(Class<T> type, Message prototype) {
    return new Codec<>(type, prototype);
  }

  public byte[] encode(T value) {
    return ((ByteString) binding.toWire().apply(requireNonNull(value))).toByteArray();
  }

  /** Throws {@link BadInput} for bytes that are not a valid message of this kind. */
  public T decode(byte[] bytes) {
    try {
      return type.cast(binding.fromWire().apply(UnsafeByteOperations.unsafeWrap(bytes)));
    } catch (UncheckedIOException e) {
      throw new BadInput("These %,d bytes are not a %s.", bytes.length, type.getSimpleName());
    }
  }
}
