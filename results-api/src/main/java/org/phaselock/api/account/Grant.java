package org.phaselock.api.account;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Role;

/**
 * A role and where it holds.
 *
 * @param sites empty for a role that sees every site
 */
record Grant(Role role, List<String> sites) {
  Grant {
    sites = sites.stream().distinct().sorted().toList();
    // Dropping the sites silently would give a wider account than was asked for.
    BadInput.require(
        !role.seesEverySite() || sites.isEmpty(),
        "The role %s sees every site. Leave the site out, or choose CLINICIAN or VIEWER.",
        role);
    BadInput.require(
        role.seesEverySite() || !sites.isEmpty(), "The role %s needs a `site` or `sites`.", role);
  }

  /** From a request, which may name one site, several, or both. */
  static Grant of(Role role, @Nullable String site, @Nullable List<String> sites) {
    return new Grant(
        role,
        Stream.concat(Stream.ofNullable(site), Stream.ofNullable(sites).flatMap(List::stream))
            .toList());
  }

  @Override
  public String toString() {
    return sites.isEmpty() ? role.name() : role + " at " + String.join(", ", sites);
  }
}
