package org.phaselock.contracts;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one field. Its value is a boxed number or boolean, a string, the number of an
 * enum's constant, the bytes of a message, or a list of these.
 */
final class WireField {
  /** A tag with a number or a length. */
  private static final int MOST_BYTES_OF_A_NUMBER = 15;

  private static final int MOST_BYTES_OF_A_CHAR = 3;
  private static final int WIRE_TYPE_BITS = 3;

  private final FieldDescriptor.Type type;
  private final int tag;
  private final int packedTag;
  private final boolean repeated;
  private final boolean packed;
  private final boolean writesDefault;

  /** What a message without this field holds; null where it can tell that the field is missing. */
  private final @Nullable Object unset;

  WireField(FieldDescriptor field) {
    type = field.getType();
    tag = field.getNumber() << WIRE_TYPE_BITS | field.getLiteType().getWireType();
    packedTag =
        field.isPackable()
            ? field.getNumber() << WIRE_TYPE_BITS | WireFormat.WIRETYPE_LENGTH_DELIMITED
            : tag;
    repeated = field.isRepeated();
    packed = field.isPacked();
    writesDefault = field.getContainingType().getOptions().getMapEntry();
    if (field.hasPresence()) {
      unset = null;
    } else if (repeated) {
      unset = List.of();
    } else {
      unset = type == FieldDescriptor.Type.ENUM ? (Object) 0 : field.getDefaultValue();
    }
  }

  @Nullable Object unset() {
    return unset;
  }

  boolean has(int someTag) {
    return someTag == tag || someTag == packedTag;
  }

  /** No value takes more. */
  static int room(Object value) {
    int room = MOST_BYTES_OF_A_NUMBER;
    if (value instanceof ByteString bytes) {
      room += bytes.size();
    } else if (value instanceof String text) {
      room += MOST_BYTES_OF_A_CHAR * text.length();
    } else if (value instanceof List<?> values) {
      for (Object element : values) {
        room += room(element);
      }
    }
    return room;
  }

  void write(Object value, CodedOutputStream output) throws IOException {
    if (!writesDefault && value.equals(unset)) {
      return;
    }
    if (packed) {
      byte[] run = new byte[room(value)];
      CodedOutputStream packing = CodedOutputStream.newInstance(run);
      for (Object element : (List<?>) value) {
        writeOne(element, packing);
      }
      output.writeUInt32NoTag(packedTag);
      output.writeUInt32NoTag(packing.getTotalBytesWritten());
      output.writeRawBytes(run, 0, packing.getTotalBytesWritten());
    } else if (repeated) {
      for (Object element : (List<?>) value) {
        output.writeUInt32NoTag(tag);
        writeOne(element, output);
      }
    } else {
      output.writeUInt32NoTag(tag);
      writeOne(value, output);
    }
  }

  /** The value after one more occurrence of the field: lists grow, and messages merge. */
  Object read(int foundTag, CodedInputStream input, @Nullable Object before) throws IOException {
    if (!repeated) {
      return type == FieldDescriptor.Type.MESSAGE && before instanceof ByteString earlier
          ? earlier.concat(input.readBytes())
          : readOne(input);
    }
    @SuppressWarnings("unchecked") // Only this method makes the list.
    List<Object> values = before == null ? new ArrayList<>() : (List<Object>) before;
    if (foundTag == tag) {
      values.add(readOne(input));
    } else {
      for (CodedInputStream run = input.readBytes().newCodedInput(); !run.isAtEnd(); ) {
        values.add(readOne(run));
      }
    }
    return values;
  }

  private void writeOne(Object value, CodedOutputStream output) throws IOException {
    switch (type) {
      case DOUBLE -> output.writeDoubleNoTag((Double) value);
      case FLOAT -> output.writeFloatNoTag((Float) value);
      case INT32, ENUM -> output.writeInt32NoTag((Integer) value);
      case UINT32 -> output.writeUInt32NoTag((Integer) value);
      case SINT32 -> output.writeSInt32NoTag((Integer) value);
      case FIXED32, SFIXED32 -> output.writeFixed32NoTag((Integer) value);
      case INT64, UINT64 -> output.writeInt64NoTag((Long) value);
      case SINT64 -> output.writeSInt64NoTag((Long) value);
      case FIXED64, SFIXED64 -> output.writeFixed64NoTag((Long) value);
      case BOOL -> output.writeBoolNoTag((Boolean) value);
      case STRING -> output.writeStringNoTag((String) value);
      case BYTES, MESSAGE, GROUP -> output.writeBytesNoTag((ByteString) value);
    }
  }

  private Object readOne(CodedInputStream input) throws IOException {
    return switch (type) {
      case DOUBLE -> input.readDouble();
      case FLOAT -> input.readFloat();
      case INT32, UINT32, ENUM -> input.readInt32();
      case SINT32 -> input.readSInt32();
      case FIXED32, SFIXED32 -> input.readFixed32();
      case INT64, UINT64 -> input.readInt64();
      case SINT64 -> input.readSInt64();
      case FIXED64, SFIXED64 -> input.readFixed64();
      case BOOL -> input.readBool();
      case STRING -> input.readStringRequireUtf8();
      case BYTES, MESSAGE, GROUP -> input.readBytes();
    };
  }
}
