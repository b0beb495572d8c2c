package org.phaselock.api.site;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Secrets;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.broker.Broker;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Topic;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the table of sites and the broker in step. If the broker fails, the table is unchanged. */
@Service
@Transactional
public class Sites {
  private final SiteRows rows;
  private final EntityManager entities;
  private final Broker broker;
  private final AuditTrail trail;
  private final Clock clock;

  Sites(SiteRows rows, EntityManager entities, Broker broker, AuditTrail trail, Clock clock) {
    this.rows = rows;
    this.entities = entities;
    this.broker = broker;
    this.trail = trail;
    this.clock = clock;
  }

  public void requireKnown(String name) {
    Topic.requireSiteName(name);
    BadInput.require(
        rows.existsByName(name), "There is no site `%s`. GET /sites lists them.", name);
  }

  Page<SiteView> page(Paging paging) {
    List<Site> sites =
        rows.findByNameGreaterThanOrderByName(
            paging.after(name -> name).orElse(""), Limit.of(paging.rows()));
    return paging
        .of(sites.stream().filter(site -> Caller.current().sees(site.name())).toList(), Site::name)
        .map(Site::view);
  }

  public Connection create(String name) {
    Site site = new Site(name, clock.instant());
    if (rows.existsByName(name)) {
      throw Problem.conflict(
          "The site `%s` exists. POST /sites/%s/credential gives a new connection file.",
          name, name);
    }
    // Of two requests for one name, the second fails here, before it touches the broker.
    entities.persist(site);
    entities.flush();
    trail.recordAtSite(Action.SITE_CREATED, name);
    return issueCredential(site);
  }

  public Connection rotateCredential(String name) {
    Site site = lock(name);
    trail.recordAtSite(Action.CREDENTIAL_ROTATED, name);
    return issueCredential(site);
  }

  void revokeCredential(String name) {
    lock(name).revokeCredential();
    trail.recordAtSite(Action.CREDENTIAL_REVOKED, name);
    broker.admitOnly(name, null);
  }

  /**
   * Gives the broker the topics and rights that the table says it has. True if it lacked topics.
   */
  boolean restore(String name) {
    Site site = lock(name);
    boolean lacked = broker.createTopics(name);
    broker.admitOnly(name, site.username());
    return lacked;
  }

  private Connection issueCredential(Site site) {
    String username = site.issueCredential(clock.instant());
    broker.createTopics(site.name());
    Connection connection = broker.createUser(site.name(), username, Secrets.next());
    broker.admitOnly(site.name(), username);
    return connection;
  }

  private Site lock(String name) {
    return rows.findLockedByName(name)
        .orElseThrow(() -> Problem.notFound("There is no site `%s`.", name));
  }
}
