package org.phaselock.api;

import java.time.Clock;
import java.time.ZoneOffset;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** Starts the service. Its settings are in {@code results-api.yaml}. */
// Without Boot's error page, whose body is no RFC 9457 problem, ContainerProblems answers.
@SpringBootApplication(proxyBeanMethods = false, exclude = ErrorMvcAutoConfiguration.class)
@ConfigurationPropertiesScan
public class ResultsApi {
  public static void main(String[] arguments) {
    application().run(arguments);
  }

  /** The application, ready to run alone or beside the other services. */
  public static SpringApplicationBuilder application() {
    return new SpringApplicationBuilder(ResultsApi.class)
        .properties("spring.config.name=results-api");
  }

  /** Ticks in milliseconds, so a time reads back from the database as it was hashed. */
  @Bean
  Clock clock() {
    return Clock.tickMillis(ZoneOffset.UTC);
  }
}
