package org.phaselock.api.site;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.Repository;

/** The table of sites. */
interface SiteRows extends Repository<Site, String> {
  boolean existsByName(String name);

  List<Site> findByNameGreaterThanOrderByName(String after, Limit limit);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<Site> findLockedByName(String name);
}
