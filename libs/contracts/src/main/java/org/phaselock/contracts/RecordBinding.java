package org.phaselock.contracts;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/** Copies a record's components to the fields of the same names, and back. */
final class RecordBinding {
  private record Part(Method accessor, FieldDescriptor field, Binding binding, boolean nullable) {}

  private final WireMessage wire;
  private final Constructor<?> constructor;
  private final List<Part> parts = new ArrayList<>();

  private RecordBinding(Class<?> type, Descriptor message) throws NoSuchMethodException {
    wire = new WireMessage(message);
    RecordComponent[] components = type.getRecordComponents();
    for (RecordComponent component : components) {
      FieldDescriptor field = Bindings.field(message, component.getName());
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      if (nullable && !field.hasPresence()) {
        throw new IllegalArgumentException(field.getFullName() + " must be optional.");
      }
      Binding binding = Bindings.ofField(component.getGenericType(), field);
      Method accessor = component.getAccessor();
      // This spares a check of the caller at each call.
      accessor.trySetAccessible();
      parts.add(new Part(accessor, field, binding, nullable));
    }
    if (parts.size() != message.getFields().size()) {
      throw new IllegalArgumentException(type.getName() + " lacks a field of its message.");
    }
    constructor =
        type.getConstructor(
            Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    constructor.trySetAccessible();
  }

  static Binding of(Class<?> type, Descriptor message) {
    try {
      RecordBinding record = new RecordBinding(type, message);
      return new Binding(record::toWire, record::fromWire);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type.getName() + " must be a public record.", e);
    }
  }

  private Object toWire(Object record) {
    @Nullable Object[] fields = wire.blank();
    try {
      for (Part part : parts) {
        Object value = part.accessor.invoke(record);
        if (value != null) {
          fields[part.field.getIndex()] = part.binding.toWire().apply(value);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
    return wire.write(fields);
  }

  private Object fromWire(Object bytes) {
    @Nullable Object[] fields = wire.read((ByteString) bytes);
    Object[] values = new Object[parts.size()];
    for (int i = 0; i < values.length; i++) {
      Part part = parts.get(i);
      Object field = fields[part.field.getIndex()];
      if (field != null) {
        values[i] = part.binding.fromWire().apply(field);
      } else if (!part.nullable) {
        throw new BadInput("A message lacks %s.", part.field.getFullName());
      }
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  private static RuntimeException unwrapped(ReflectiveOperationException failure) {
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure);
  }
}
