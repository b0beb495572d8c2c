package org.phaselock.api.web;

import java.util.function.Predicate;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.HandlerTypePredicate;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Puts the routes of every controller of this service under {@link #PREFIX}. */
@Configuration(proxyBeanMethods = false)
public class Routes implements WebMvcConfigurer {
  public static final String PREFIX = "/api/v1";

  /** Holds for this service's controllers, and not for those of libraries. */
  public static final Predicate<Class<?>> OWN =
      HandlerTypePredicate.forBasePackage("org.phaselock.api");

  @Override
  public void configurePathMatch(PathMatchConfigurer paths) {
    paths.addPathPrefix(PREFIX, OWN);
  }
}
