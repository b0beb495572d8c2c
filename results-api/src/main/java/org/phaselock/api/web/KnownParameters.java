package org.phaselock.api.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.phaselock.analysis.BadInput;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Refuses a misspelt query parameter, which would otherwise widen a search without a word. */
@Component
class KnownParameters implements HandlerInterceptor, WebMvcConfigurer {
  private final Map<Method, Set<String>> known = new ConcurrentHashMap<>();

  @Override
  public void addInterceptors(InterceptorRegistry interceptors) {
    interceptors.addInterceptor(this).order(Ordered.LOWEST_PRECEDENCE);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (request.getQueryString() != null
        && handler instanceof HandlerMethod route
        && Routes.OWN.test(route.getBeanType())) {
      Set<String> names = known.computeIfAbsent(route.getMethod(), KnownParameters::namesOf);
      for (String given : request.getParameterMap().keySet()) {
        BadInput.require(
            names.contains(given),
            "`%s` is not a parameter here. The parameters are %s.",
            given,
            names);
      }
    }
    return true;
  }

  private static Set<String> namesOf(Method route) {
    Set<String> names = new TreeSet<>();
    for (java.lang.reflect.Parameter parameter : route.getParameters()) {
      RequestParam single =
          AnnotatedElementUtils.findMergedAnnotation(parameter, RequestParam.class);
      if (single != null) {
        names.add(single.name().isEmpty() ? parameter.getName() : single.name());
      } else if (parameter.isAnnotationPresent(ParameterObject.class)) {
        for (Field field : parameter.getType().getDeclaredFields()) {
          Parameter described = field.getAnnotation(Parameter.class);
          if (!Modifier.isStatic(field.getModifiers())
              && (described == null || described.in() != ParameterIn.PATH)) {
            names.add(field.getName());
          }
        }
      }
    }
    return names;
  }
}
