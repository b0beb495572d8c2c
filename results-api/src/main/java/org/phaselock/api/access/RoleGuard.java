package org.phaselock.api.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.phaselock.api.web.Problem;
import org.phaselock.api.web.Routes;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Checks the caller's role against {@link Allowed}, before a request's body is read. */
@Component
public class RoleGuard implements HandlerInterceptor, WebMvcConfigurer {
  @Override
  public void addInterceptors(InterceptorRegistry interceptors) {
    interceptors.addInterceptor(this);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (handler instanceof HandlerMethod route
        && Routes.OWN.test(route.getBeanType())
        && !route.hasMethodAnnotation(Open.class)) {
      Role role = Caller.current().role();
      if (!roles(route).contains(role)) {
        throw Problem.refusal(
            HttpStatus.FORBIDDEN,
            "This needs one of the roles %s, and yours is %s.",
            roles(route),
            role);
      }
    }
    return true;
  }

  public static List<Role> roles(HandlerMethod route) {
    Allowed allowed =
        route.hasMethodAnnotation(Allowed.class)
            ? route.getMethodAnnotation(Allowed.class)
            : route.getBeanType().getAnnotation(Allowed.class);
    return allowed == null ? List.of() : List.of(allowed.value());
  }
}
