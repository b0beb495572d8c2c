package org.phaselock.api.web;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Puts what the framework could not read into a user's words. */
final class Explanations {
  private Explanations() {}

  static String ofBody(HttpMessageNotReadableException failure) {
    if (failure.getMostSpecificCause() instanceof BadInput bad) {
      return String.valueOf(bad.getMessage());
    }
    if (failure.getCause() instanceof UnrecognizedPropertyException unknown) {
      return Text.format(
          "`%s` is not a field here. The fields are %s.",
          unknown.getPropertyName(), unknown.getKnownPropertyIds());
    }
    if (failure.getCause() instanceof MismatchedInputException wrong
        && !wrong.getPath().isEmpty()) {
      String field =
          wrong.getPath().stream()
              .map(JacksonException.Reference::getPropertyName)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("."));
      return mustBe(field, wrong.getTargetType());
    }
    String rule = "The body must be one JSON object, in UTF-8, that names no field twice.";
    return failure.getCause() instanceof StreamReadException broken && broken.getLocation() != null
        ? Text.format(
            "%s Reading stopped at line %d, column %d.",
            rule, broken.getLocation().getLineNr(), broken.getLocation().getColumnNr())
        : rule;
  }

  static String ofParameters(MethodArgumentNotValidException failure) {
    return failure.getAllErrors().stream()
        .map(
            error ->
                error.contains(TypeMismatchException.class)
                    ? ofParameter(error.unwrap(TypeMismatchException.class))
                    : error.getDefaultMessage())
        .collect(Collectors.joining(" "));
  }

  static String ofParameter(TypeMismatchException failure) {
    Class<?> type = failure.getRequiredType();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConversionFailedException conversion) {
        type = conversion.getTargetType().getType();
      }
    }
    return mustBe(failure.getPropertyName(), type);
  }

  private static String mustBe(@Nullable String name, @Nullable Class<?> type) {
    return Text.format(
        "`%s` must be %s.",
        name, type == null ? "valid" : kind(ClassUtils.resolvePrimitiveIfNecessary(type)));
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "one of " + Arrays.toString(type.getEnumConstants());
    }
    if (Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    return switch (type.getSimpleName()) {
      case "Integer", "Long" -> "a whole number";
      case "Double" -> "a number";
      case "Boolean" -> "true or false";
      case "String" -> "text";
      case "UUID" -> "an id that the server gave";
      default -> "as /v3/api-docs describes it";
    };
  }
}
