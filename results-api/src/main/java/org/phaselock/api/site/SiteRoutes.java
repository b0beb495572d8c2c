package org.phaselock.api.site;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Creates sites, and rotates and revokes their credentials. */
@RestController
@Tag(name = "Sites")
@Allowed(Role.ADMIN)
class SiteRoutes {
  record NewSite(String name) {}

  /** The agents' connection file, which is shown only once. */
  record SiteConnection(String name, String connection) {}

  private final Sites sites;

  SiteRoutes(Sites sites) {
    this.sites = sites;
  }

  @GetMapping("/sites")
  @Allowed
  @Operation(summary = "List the sites that the caller sees")
  Page<SiteView> listSites(@ParameterObject Paging paging) {
    return sites.page(paging);
  }

  @PostMapping("/sites")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Create a site with its topics, and get its connection file")
  SiteConnection createSite(@RequestBody NewSite site) {
    return new SiteConnection(site.name(), sites.create(site.name()).text());
  }

  @PostMapping("/sites/{name}/credential")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Get a new connection file; the old one stops working")
  SiteConnection rotateCredential(@PathVariable String name) {
    return new SiteConnection(name, sites.rotateCredential(name).text());
  }

  @DeleteMapping("/sites/{name}/credential")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Shut the site's agents out")
  void revokeCredential(@PathVariable String name) {
    sites.revokeCredential(name);
  }
}
