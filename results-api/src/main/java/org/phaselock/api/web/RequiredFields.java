package org.phaselock.api.web;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a body that lacks a component of its record, unless that is {@code @Nullable}. */
@ControllerAdvice
class RequiredFields extends RequestBodyAdviceAdapter {
  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return parameter.getParameterType().isRecord();
  }

  @Override
  public Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    require("body", body);
    return body;
  }

  private static void require(String name, @Nullable Object value) {
    if (value == null) {
      throw new BadInput("`%s` is missing or null.", name);
    }
    if (value instanceof Collection<?> items) {
      items.forEach(item -> require(name + "[]", item));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        ReflectionUtils.makeAccessible(accessor);
        Object part = ReflectionUtils.invokeMethod(accessor, value);
        if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          require(component.getName(), part);
        }
      }
    }
  }
}
