package org.phaselock.api.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Lets filters, which run ahead of the routes, answer with the same problems as those. */
@Component
public class FilterProblems {
  private final HandlerExceptionResolver resolver;

  FilterProblems(@Lazy @Qualifier("handlerExceptionResolver") HandlerExceptionResolver resolver) {
    this.resolver = resolver;
  }

  public void answer(
      HttpServletRequest request, HttpServletResponse response, RuntimeException failure) {
    if (resolver.resolveException(request, response, null, failure) == null) {
      throw failure;
    }
  }
}
