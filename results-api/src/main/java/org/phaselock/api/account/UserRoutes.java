package org.phaselock.api.account;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Creates, lists and changes users. */
@RestController
@Tag(name = "Accounts")
@Allowed(Role.ADMIN)
class UserRoutes {
  private final Users users;

  UserRoutes(Users users) {
    this.users = users;
  }

  @GetMapping("/users")
  @Operation(summary = "List the users, oldest first")
  Page<UserView> listUsers(@ParameterObject Paging paging) {
    return users.page(paging);
  }

  @PostMapping("/users")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Create a user, who signs in with a password or through the provider")
  UserView createUser(@RequestBody Users.NewUser user) {
    return users.create(user);
  }

  @PatchMapping("/users/{id}")
  @Operation(summary = "Change a user's role, sites or password, or disable them")
  UserView changeUser(@PathVariable UUID id, @RequestBody Users.UserChange change) {
    return users.change(id, change);
  }
}
