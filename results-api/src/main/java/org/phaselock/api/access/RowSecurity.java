package org.phaselock.api.access;

import jakarta.persistence.EntityManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.springframework.orm.jpa.vendor.HibernateJpaDialect;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionDefinition;

/**
 * Begins every transaction by telling PostgreSQL which sites its caller sees. The policies of the
 * migrations read that setting, so a query that forgets the site still gets no other site's rows.
 */
@Component
class RowSecurity extends HibernateJpaVendorAdapter {
  private final HibernateJpaDialect dialect = new ScopedDialect();

  @Override
  public HibernateJpaDialect getJpaDialect() {
    return dialect;
  }

  private static String visibleSites() {
    return Caller.find()
        .map(caller -> caller.role().seesEverySite() ? "*" : String.join(",", caller.sites()))
        .orElse("");
  }

  private static final class ScopedDialect extends HibernateJpaDialect {
    private static final long serialVersionUID = 1;

    @Override
    public Object beginTransaction(EntityManager entities, TransactionDefinition definition)
        throws SQLException {
      Object transaction = super.beginTransaction(entities, definition);
      entities.<java.sql.Connection>runWithConnection(
          connection -> {
            try (PreparedStatement scope =
                connection.prepareStatement("select set_config('phaselock.sites', ?, true)")) {
              scope.setString(1, visibleSites());
              scope.execute();
            }
          });
      return transaction;
    }
  }
}
