package org.phaselock.api.session;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springframework.stereotype.Service;

/** Reads all sessions that pass a filter, each page in a short transaction of its own. */
@Service
public class SessionScan {
  private final Sessions sessions;

  SessionScan(Sessions sessions) {
    this.sessions = sessions;
  }

  /** Newest first. The first page is read at once, so a bad filter is refused here. */
  public Stream<Session> of(SessionFilter filter) {
    return Stream.iterate(
            after(filter, null),
            Optional::isPresent,
            page -> page.map(Page::next).flatMap(next -> after(filter, next)))
        .flatMap(page -> page.orElseThrow().items().stream());
  }

  private Optional<Page<Session>> after(SessionFilter filter, @Nullable String cursor) {
    return Optional.of(sessions.page(filter, new Paging(cursor, Paging.LARGEST)));
  }
}
