package org.phaselock.api.site;

import java.util.function.Predicate;
import org.phaselock.api.access.Caller;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** At the start, gives a broker that is newer than the database the topics of the known sites. */
@Component
public class SiteRestoration {
  private static final Logger LOG = LoggerFactory.getLogger(SiteRestoration.class);

  private final Sites sites;
  private final ApplicationEventPublisher events;

  SiteRestoration(Sites sites, ApplicationEventPublisher events) {
    this.sites = sites;
    this.events = events;
  }

  @EventListener(ApplicationStartedEvent.class)
  void restoreAll() {
    try {
      announce(sites::restore);
    } catch (Problem e) {
      LOG.warn("The sites' topics were not checked. {}", e.getMessage());
    }
  }

  /**
   * For a broker that has its topics but none of their messages, as a restored backup leaves it.
   */
  public void allMessagesLost() {
    announce(site -> true);
  }

  private void announce(Predicate<String> emptied) {
    Caller.SYSTEM.run(
        () -> {
          String cursor = null;
          do {
            Page<SiteView> page = sites.page(new Paging(cursor, null));
            for (SiteView site : page.items()) {
              if (emptied.test(site.name())) {
                events.publishEvent(new TopicsRestored(site.name()));
              }
            }
            cursor = page.next();
          } while (cursor != null);
        });
  }
}
