package org.phaselock.contracts;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;

/** Fills any record of plain values at random, so that a new component is tested unasked. */
final class Arbitrary {
  private final Random random;

  Arbitrary(long seed) {
    random = new Random(seed);
  }

  <T> T of(Class<T> type) {
    return type.cast(value(type));
  }

  private Object value(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == Map.class
          ? Map.of(value(arguments[0]), value(arguments[1]))
          : Stream.generate(() -> value(arguments[0])).limit(random.nextInt(3)).toList();
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return pick(plain.getEnumConstants());
    }
    if (plain.isSealed()) {
      return value(pick(plain.getPermittedSubclasses()));
    }
    if (plain == SweepsMessage.Start.class) {
      return Sessions.start(100, "a", "b");
    }
    if (plain == ConditionPlan.class) {
      return Sessions.start(100, "a").plan().conditions().get(0);
    }
    return switch (plain.getSimpleName()) {
      case "int", "Integer" -> random.nextInt(3);
      case "long" -> random.nextLong();
      case "double", "Double" -> random.nextBoolean() ? 0 : random.nextGaussian();
      case "boolean" -> random.nextBoolean();
      case "String" -> "耳 " + random.nextInt();
      case "float[]" -> new float[] {random.nextFloat(), -1e-20f};
      case "double[]" -> random.doubles(3).toArray();
      default -> record(plain);
    };
  }

  private <T> T pick(T[] options) {
    return options[random.nextInt(options.length)];
  }

  private Object record(Class<?> type) {
    Object[] values =
        Arrays.stream(type.getRecordComponents())
            .map(
                part ->
                    part.getAnnotatedType().isAnnotationPresent(Nullable.class)
                            && random.nextInt(3) == 0
                        ? null
                        : value(part.getGenericType()))
            .toArray();
    try {
      return type.getConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
