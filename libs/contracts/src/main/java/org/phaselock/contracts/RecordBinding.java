package org.phaselock.contracts;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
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

  private final Message prototype;
  private final Constructor<?> constructor;
  private final List<Part> parts = new ArrayList<>();

  private RecordBinding(Class<?> type, Message prototype) throws NoSuchMethodException {
    this.prototype = prototype;
    RecordComponent[] components = type.getRecordComponents();
    for (RecordComponent component : components) {
      FieldDescriptor field = Bindings.field(prototype, component.getName());
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      if (nullable && !field.hasPresence()) {
        throw new IllegalArgumentException(field.getFullName() + " must be optional.");
      }
      Binding binding = Bindings.ofField(component.getGenericType(), field, prototype);
      parts.add(new Part(component.getAccessor(), field, binding, nullable));
    }
    if (parts.size() != prototype.getDescriptorForType().getFields().size()) {
      throw new IllegalArgumentException(type.getName() + " lacks a field of its message.");
    }
    constructor =
        type.getConstructor(
            Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
  }

  static Binding of(Class<?> type, Message prototype) {
    try {
      RecordBinding record = new RecordBinding(type, prototype);
      return new Binding(record::toWire, record::fromWire);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type.getName() + " must be a public record.", e);
    }
  }

  private Object toWire(Object record) {
    Message.Builder builder = prototype.newBuilderForType();
    try {
      for (Part part : parts) {
        Object value = part.accessor.invoke(record);
        if (value != null) {
          builder.setField(part.field, part.binding.toWire().apply(value));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
    return builder.build();
  }

  private Object fromWire(Object wire) {
    Message message = (Message) wire;
    Object[] values = new Object[parts.size()];
    for (int i = 0; i < values.length; i++) {
      Part part = parts.get(i);
      if (!part.field.hasPresence() || message.hasField(part.field)) {
        values[i] = part.binding.fromWire().apply(message.getField(part.field));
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
