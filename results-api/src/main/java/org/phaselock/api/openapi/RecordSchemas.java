package org.phaselock.api.openapi;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/**
 * Makes the OpenAPI document true to the records: a component is required unless it is {@code
 * Nullable}, and two records of one name keep a schema each.
 */
@Component
class RecordSchemas implements ModelConverter, OpenApiCustomizer {
  private final Map<String, Class<?>> records = new ConcurrentHashMap<>();

  @Override
  @SuppressWarnings("rawtypes") // As the interface has it.
  public @Nullable Schema resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    var resolved = Json.mapper().constructType(type.getType());
    Class<?> raw = resolved.getRawClass();
    if (raw.isRecord()) {
      String name =
          raw.getSimpleName()
              + resolved.getBindings().getTypeParameters().stream()
                  .map(item -> item.getRawClass().getSimpleName())
                  .collect(Collectors.joining());
      if (records.computeIfAbsent(name, free -> raw) != raw) {
        name = qualifier(raw) + name;
        records.put(name, raw);
        type.name(name);
      }
    }
    return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
  }

  private static String qualifier(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null
        ? StringUtils.capitalize(StringUtils.unqualify(type.getPackageName()))
        : outer.getSimpleName();
  }

  @Override
  public void customise(OpenAPI document) {
    records.forEach(
        (name, type) -> {
          Schema<?> schema = document.getComponents().getSchemas().get(name);
          if (schema != null) {
            // A record that implements a sealed interface has its fields in the last part.
            describe(
                schema.getAllOf() == null
                    ? schema
                    : schema.getAllOf().get(schema.getAllOf().size() - 1),
                type,
                false);
          }
        });
  }

  private static void describe(Schema<?> schema, Class<?> type, boolean mayBeAbsent) {
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      Schema<?> field = schema.getProperties() == null ? null : schema.getProperties().get(name);
      if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        describe(schema, component.getType(), mayBeAbsent || nullable);
      } else if (field != null && nullable) {
        schema.addProperty(name, orNull(field));
      } else if (field != null && !mayBeAbsent) {
        schema.addRequiredItem(name);
      }
    }
  }

  private static Schema<?> orNull(Schema<?> field) {
    if (field.getTypes() != null && field.getEnum() == null && field.get$ref() == null) {
      field.addType("null");
      return field;
    }
    return new JsonSchema()
        .addOneOfItem(field)
        .addOneOfItem(new JsonSchema().types(Set.of("null")));
  }
}
