package org.phaselock.contracts;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phaselock.analysis.BadInput;

/** Chooses the binding for each Java type that messages hold. */
final class Bindings {
  private Bindings() {}

  static Binding ofMessage(Class<?> type, Message prototype) {
    return type.isSealed() ? ofChoice(type, prototype) : RecordBinding.of(type, prototype);
  }

  static Binding ofField(Type type, FieldDescriptor field, Message owner) {
    if (type instanceof ParameterizedType generic) {
      Type first = generic.getActualTypeArguments()[0];
      return field.isMapField()
          ? ofMap((Class<?>) first, prototype(field, owner))
          : ofField(first, field, owner).repeated();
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
      case MESSAGE -> ofMessage(plain, prototype(field, owner));
      default -> Binding.SAME;
    };
  }

  /** The field whose name is the given one, but for case and underscores. */
  static FieldDescriptor field(Message message, String name) {
    return message.getDescriptorForType().getFields().stream()
        .filter(field -> field.getName().replace("_", "").equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> mismatch(message.getDescriptorForType().getFullName(), name));
  }

  private static IllegalArgumentException mismatch(String owner, String name) {
    return new IllegalArgumentException("Add " + name + " to " + owner + " in its .proto file.");
  }

  private static Message prototype(FieldDescriptor field, Message owner) {
    return owner.newBuilderForType().newBuilderForField(field).getDefaultInstanceForType();
  }

  private static Binding ofChoice(Class<?> type, Message prototype) {
    Map<Class<?>, FieldDescriptor> fields = new HashMap<>();
    Map<FieldDescriptor, Binding> bindings = new HashMap<>();
    for (Class<?> kind : type.getPermittedSubclasses()) {
      FieldDescriptor field = field(prototype, kind.getSimpleName());
      fields.put(kind, field);
      bindings.put(field, ofField(kind, field, prototype));
    }
    OneofDescriptor choice = prototype.getDescriptorForType().getOneofs().get(0);
    return new Binding(
        value -> {
          FieldDescriptor field = requireNonNull(fields.get(value.getClass()));
          Object wire = requireNonNull(bindings.get(field)).toWire().apply(value);
          return prototype.newBuilderForType().setField(field, wire).build();
        },
        wire -> {
          FieldDescriptor field = ((Message) wire).getOneofFieldDescriptor(choice);
          Binding binding = bindings.get(field);
          if (binding == null) {
            throw new BadInput("A %s is empty, or from a newer Phaselock.", type.getSimpleName());
          }
          return binding.fromWire().apply(((Message) wire).getField(field));
        });
  }

  private static Binding ofEnum(Class<?> type, EnumDescriptor values) {
    Map<String, Object> constants = constants(type);
    for (String name : constants.keySet()) {
      if (values.findValueByName(name) == null) {
        throw mismatch(values.getFullName(), name);
      }
    }
    return new Binding(
        value -> values.findValueByName(((Enum<?>) value).name()),
        wire -> constant(type, constants, ((EnumValueDescriptor) wire).getName()));
  }

  /** A map from an enum to plain values. Both ways it is in the enum's order. */
  private static Binding ofMap(Class<?> keyType, Message entry) {
    Map<String, Object> constants = constants(keyType);
    FieldDescriptor key = field(entry, "key");
    FieldDescriptor value = field(entry, "value");
    return new Binding(
        map -> {
          List<Message> entries = new ArrayList<>();
          new TreeMap<Object, Object>((Map<?, ?>) map)
              .forEach(
                  (k, v) ->
                      entries.add(
                          entry
                              .newBuilderForType()
                              .setField(key, ((Enum<?>) k).name())
                              .setField(value, v)
                              .build()));
          return entries;
        },
        entries -> {
          Map<Object, Object> map = new TreeMap<>();
          for (Object wire : (List<?>) entries) {
            String name = (String) ((Message) wire).getField(key);
            map.put(constant(keyType, constants, name), ((Message) wire).getField(value));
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

  private static Object constant(Class<?> type, Map<String, Object> constants, String name) {
    Object constant = constants.get(name);
    if (constant == null) {
      throw new BadInput("A %s is missing, or from a newer Phaselock.", type.getSimpleName());
    }
    return constant;
  }
}
