package org.phaselock.contracts;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/** Chooses the binding for each Java type that messages hold. */
final class Bindings {
  private Bindings() {}

  static Binding ofMessage(Class<?> type, Descriptor message) {
    return type.isSealed() ? ofChoice(type, message) : RecordBinding.of(type, message);
  }

  static Binding ofField(Type type, FieldDescriptor field) {
    if (type instanceof ParameterizedType generic) {
      Type first = generic.getActualTypeArguments()[0];
      return field.isMapField()
          ? ofMap((Class<?>) first, field.getMessageType())
          : ofField(first, field).repeated();
    }
    Class<?> plain = (Class<?>) type;
    if (plain == float[].class) {
      return Binding.of(float[].class, Samples::pack, ByteString.class, Samples::floats);
    }
    if (plain == double[].class) {
      return Binding.of(double[].class, Samples::pack, ByteString.class, Samples::doubles);
    }
    if (plain == Instant.class) {
      return Binding.of(Instant.class, Instant::toEpochMilli, Long.class, Instant::ofEpochMilli);
    }
    return switch (field.getJavaType()) {
      case ENUM -> ofEnum(plain, field.getEnumType());
      case MESSAGE -> ofMessage(plain, field.getMessageType());
      default -> Binding.SAME;
    };
  }

  /** The field whose name is the given one, but for case and underscores. */
  static FieldDescriptor field(Descriptor message, String name) {
    return message.getFields().stream()
        .filter(field -> field.getName().replace("_", "").equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> mismatch(message.getFullName(), name));
  }

  private static IllegalArgumentException mismatch(String owner, String name) {
    return new IllegalArgumentException("Add " + name + " to " + owner + " in its .proto file.");
  }

  private static Binding ofChoice(Class<?> type, Descriptor message) {
    record Kind(int index, Binding binding) {}
    WireMessage wire = new WireMessage(message);
    Map<Class<?>, Kind> kinds = new HashMap<>();
    for (Class<?> kind : type.getPermittedSubclasses()) {
      FieldDescriptor field = field(message, kind.getSimpleName());
      kinds.put(kind, new Kind(field.getIndex(), ofField(kind, field)));
    }
    List<Kind> all = List.copyOf(kinds.values());
    return new Binding(
        value -> {
          Kind kind = requireNonNull(kinds.get(value.getClass()));
          @Nullable Object[] fields = wire.blank();
          fields[kind.index] = kind.binding.toWire().apply(value);
          return wire.write(fields);
        },
        bytes -> {
          @Nullable Object[] fields = wire.read((ByteString) bytes);
          for (Kind kind : all) {
            Object chosen = fields[kind.index];
            if (chosen != null) {
              return kind.binding.fromWire().apply(chosen);
            }
          }
          throw new BadInput("A %s is empty, or from a newer Phaselock.", type.getSimpleName());
        });
  }

  private static Binding ofEnum(Class<?> type, EnumDescriptor values) {
    Map<Object, Object> numbers = new HashMap<>();
    Map<Object, Object> byNumber = new HashMap<>();
    constants(type)
        .forEach(
            (name, constant) -> {
              EnumValueDescriptor value = values.findValueByName(name);
              if (value == null) {
                throw mismatch(values.getFullName(), name);
              }
              numbers.put(constant, value.getNumber());
              byNumber.put(value.getNumber(), constant);
            });
    return new Binding(
        constant -> requireNonNull(numbers.get(constant)),
        number -> constant(type, byNumber, number));
  }

  /** A map from an enum to plain values. Both ways it is in the enum's order. */
  private static Binding ofMap(Class<?> keyType, Descriptor entry) {
    Map<String, Object> constants = constants(keyType);
    WireMessage wire = new WireMessage(entry);
    return new Binding(
        map -> {
          List<ByteString> entries = new ArrayList<>();
          new TreeMap<Object, Object>((Map<?, ?>) map)
              .forEach(
                  (key, value) ->
                      entries.add(wire.write(new Object[] {((Enum<?>) key).name(), value})));
          return entries;
        },
        entries -> {
          Map<Object, Object> map = new TreeMap<>();
          for (Object bytes : (List<?>) entries) {
            @Nullable Object[] pair = wire.read((ByteString) bytes);
            map.put(constant(keyType, constants, requireNonNull(pair[0])), requireNonNull(pair[1]));
          }
          return Collections.unmodifiableMap(map);
        });
  }

  private static Map<String, Object> constants(Class<?> type) {
    Map<String, Object> constants = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(((Enum<?>) constant).name(), constant);
    }
    return constants;
  }

  private static Object constant(Class<?> type, Map<?, Object> constants, Object key) {
    Object constant = constants.get(key);
    if (constant == null) {
      throw new BadInput("A %s is missing, or from a newer Phaselock.", type.getSimpleName());
    }
    return constant;
  }
}
