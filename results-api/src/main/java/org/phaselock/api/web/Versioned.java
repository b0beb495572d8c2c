package org.phaselock.api.web;

import java.util.function.Supplier;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.WebRequest;

/** Answers a poll from a stored version, before anything else is loaded. */
public final class Versioned {
  private static final CacheControl REVALIDATE = CacheControl.noCache().cachePrivate();

  private Versioned() {}

  /** 304 if the client has this version, or else the body with its ETag. */
  public static <T> ResponseEntity<T> answer(WebRequest request, String version, Supplier<T> body) {
    String tag = '"' + version + '"';
    return request.checkNotModified(tag)
        ? ResponseEntity.status(HttpStatus.NOT_MODIFIED).cacheControl(REVALIDATE).build()
        : ResponseEntity.ok().cacheControl(REVALIDATE).body(body.get());
  }
}
