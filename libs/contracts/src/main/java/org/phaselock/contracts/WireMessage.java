package org.phaselock.contracts;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads a message as the values of its {@link WireField fields}, in the order of their
 * declaration. Its bytes are those of the generated class, whose access by field name is several
 * times slower.
 */
final class WireMessage {
  private final WireField[] fields;
  private final int[] byNumber;

  /** For each field, those of its oneof, which it replaces. */
  private final int[][] rivals;

  WireMessage(Descriptor message) {
    List<FieldDescriptor> all = message.getFields();
    fields = all.stream().map(WireField::new).toArray(WireField[]::new);
    byNumber =
        all.stream()
            .sorted(Comparator.comparingInt(FieldDescriptor::getNumber))
            .mapToInt(FieldDescriptor::getIndex)
            .toArray();
    rivals = all.stream().map(WireMessage::rivalsOf).toArray(int[][]::new);
  }

  private static int[] rivalsOf(FieldDescriptor field) {
    OneofDescriptor choice = field.getContainingOneof();
    return choice == null
        ? new int[0]
        : choice.getFields().stream()
            .mapToInt(FieldDescriptor::getIndex)
            .filter(index -> index != field.getIndex())
            .toArray();
  }

  /** A place for each field's value. */
  @Nullable Object[] blank() {
    return new Object[fields.length];
  }

  /** Leaves out the fields that are null. */
  ByteString write(@Nullable Object[] values) {
    int room = 0;
    for (Object value : values) {
      room += value == null ? 0 : WireField.room(value);
    }
    byte[] bytes = new byte[room];
    CodedOutputStream output = CodedOutputStream.newInstance(bytes);
    try {
      for (int index : byNumber) {
        Object value = values[index];
        if (value != null) {
          fields[index].write(value, output);
        }
      }
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return UnsafeByteOperations.unsafeWrap(bytes, 0, output.getTotalBytesWritten());
  }

  /**
   * Skips the fields of a newer version. A field that can be missing is null then.
   *
   * @throws UncheckedIOException if the bytes are no message
   */
  @Nullable Object[] read(ByteString bytes) {
    @Nullable Object[] values = blank();
    CodedInputStream input = bytes.newCodedInput();
    input.enableAliasing(true);
    try {
      for (int tag = input.readTag(); tag != 0; tag = input.readTag()) {
        readField(tag, input, values);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int index = 0; index < values.length; index++) {
      if (values[index] == null) {
        values[index] = fields[index].unset();
      }
    }
    return values;
  }

  private void readField(int tag, CodedInputStream input, @Nullable Object[] values)
      throws IOException {
    for (int index = 0; index < fields.length; index++) {
      if (fields[index].has(tag)) {
        values[index] = fields[index].read(tag, input, values[index]);
        for (int rival : rivals[index]) {
          values[rival] = null;
        }
        return;
      }
    }
    if (!input.skipField(tag)) {
      throw new InvalidProtocolBufferException("A group ends that has not begun.");
    }
  }
}
