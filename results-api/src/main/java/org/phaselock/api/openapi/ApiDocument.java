package org.phaselock.api.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.phaselock.api.access.Open;
import org.phaselock.api.access.RoleGuard;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adds to the OpenAPI document how to sign in, each route's roles, and the form of problems. */
@Configuration(proxyBeanMethods = false)
class ApiDocument {
  private static final String TOKEN = "token";

  @Bean
  OpenAPI openApi() {
    Schema<?> problem =
        new ObjectSchema()
            .description("RFC 9457. `detail` names the cause and says what to do.")
            .addProperty("title", new StringSchema())
            .addProperty("status", new IntegerSchema())
            .addProperty("detail", new StringSchema());
    return new OpenAPI()
        .info(
            new Info()
                .title("Phaselock")
                .version("1")
                .description("Sessions, their verdicts, and who did what with them."))
        .addServersItem(new Server().url("/"))
        .addSecurityItem(new SecurityRequirement().addList(TOKEN))
        .components(
            new Components()
                .addSecuritySchemes(
                    TOKEN, new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
                .addResponses(
                    "Problem",
                    new ApiResponse()
                        .description("The request was not carried out")
                        .content(
                            new Content()
                                .addMediaType(
                                    "application/problem+json", new MediaType().schema(problem)))));
  }

  @Bean
  OperationCustomizer rolesAndProblems() {
    return (operation, route) -> {
      operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
      if (route.hasMethodAnnotation(Open.class)) {
        return operation.security(List.of());
      }
      operation.addExtension("x-roles", RoleGuard.roles(route));
      return operation;
    };
  }
}
