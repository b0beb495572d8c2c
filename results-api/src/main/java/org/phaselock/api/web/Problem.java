package org.phaselock.api.web;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.springframework.http.HttpStatus;

/** A request that is not carried out. Invalid input is a {@link BadInput} instead. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final HttpStatus status;
  private final boolean refusal;

  private Problem(
      HttpStatus status, boolean refusal, String format, @Nullable Object... arguments) {
    super(Text.format(format, arguments));
    this.status = status;
    this.refusal = refusal;
  }

  public static Problem notFound(String format, @Nullable Object... arguments) {
    return new Problem(HttpStatus.NOT_FOUND, false, format, arguments);
  }

  public static Problem conflict(String format, @Nullable Object... arguments) {
    return new Problem(HttpStatus.CONFLICT, false, format, arguments);
  }

  public static Problem unavailable(String format, @Nullable Object... arguments) {
    return new Problem(HttpStatus.SERVICE_UNAVAILABLE, false, format, arguments);
  }

  public static Problem of(HttpStatus status, String format, @Nullable Object... arguments) {
    return new Problem(status, false, format, arguments);
  }

  /** Access is denied. The audit trail records it. */
  public static Problem refusal(HttpStatus status, String format, @Nullable Object... arguments) {
    return new Problem(status, true, format, arguments);
  }

  public HttpStatus status() {
    return status;
  }

  boolean isRefusal() {
    return refusal;
  }
}
