package org.phaselock.api.account;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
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

/** Issues, lists and revokes tokens. */
@RestController
@Tag(name = "Accounts")
@Allowed(Role.ADMIN)
class TokenRoutes {
  record NewToken(
      String name,
      Role role,
      @Nullable String site,
      @Nullable List<String> sites,
      @Nullable Instant expiresAt) {}

  private final Tokens tokens;

  TokenRoutes(Tokens tokens) {
    this.tokens = tokens;
  }

  @GetMapping("/tokens")
  @Operation(summary = "List the tokens, oldest first")
  Page<TokenView> listTokens(@ParameterObject Paging paging) {
    return tokens.page(paging);
  }

  @PostMapping("/tokens")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Issue a token; its secret is shown only once")
  Tokens.IssuedToken issueToken(@RequestBody NewToken token) {
    return tokens.issue(
        token.name(), Grant.of(token.role(), token.site(), token.sites()), token.expiresAt());
  }

  @DeleteMapping("/tokens/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Revoke a token")
  void revokeToken(@PathVariable UUID id) {
    tokens.revoke(id);
  }
}
