package org.phaselock.api.site;

import org.phaselock.api.access.Caller;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** At the start, gives a broker that is newer than the database the topics of the known sites. */
@Component
class SiteRestoration {
  private static final Logger LOG = LoggerFactory.getLogger(SiteRestoration.class);

  private final Sites sites;

  SiteRestoration(Sites sites) {
    this.sites = sites;
  }

  @EventListener(ApplicationStartedEvent.class)
  void restoreAll() {
    try {
      Caller.SYSTEM.run(
          () -> {
            String cursor = null;
            do {
              Page<SiteView> page = sites.page(new Paging(cursor, null));
              page.items().forEach(site -> sites.restore(site.name()));
              cursor = page.next();
            } while (cursor != null);
          });
    } catch (Problem e) {
      LOG.warn("The sites' topics were not checked. {}", e.getMessage());
    }
  }
}
