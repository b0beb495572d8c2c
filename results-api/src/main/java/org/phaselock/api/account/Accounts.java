package org.phaselock.api.account;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The table of users and tokens. */
interface Accounts extends Repository<Account, UUID> {
  Account save(Account account);

  Optional<Account> findById(UUID id);

  Optional<Account> findByKindAndId(Account.Kind kind, UUID id);

  /** Each request asks this. Written out, it is planned only once. */
  @Query("from Account where kind = :kind and secretHash = :secretHash")
  Optional<Account> findByKindAndSecretHash(Account.Kind kind, String secretHash);

  Optional<Account> findByProviderId(String providerId);

  @Query("from Account where kind = USER and lower(name) = lower(:name)")
  Optional<Account> findUser(String name);

  List<Account> findByKindAndNumberGreaterThanOrderByNumber(
      Account.Kind kind, long after, Limit limit);

  default Page<Account> page(Account.Kind kind, Paging paging) {
    return paging.of(
        findByKindAndNumberGreaterThanOrderByNumber(
            kind, paging.after(Long::valueOf).orElse(0L), Limit.of(paging.rows())),
        Account::number);
  }
}
