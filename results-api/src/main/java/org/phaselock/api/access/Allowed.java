package org.phaselock.api.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The roles that may use a route. Nobody may use a route that has neither this nor {@link Open}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Allowed {
  Role[] value() default {Role.ADMIN, Role.AUDITOR, Role.CLINICIAN, Role.VIEWER};
}
