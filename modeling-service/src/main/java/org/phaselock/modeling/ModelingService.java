package org.phaselock.modeling;

import io.micrometer.core.instrument.MeterRegistry;
import org.phaselock.streaming.StreamRunner;
import org.phaselock.streaming.StreamSettings;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** The modeling service's entry point. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(StreamSettings.class)
public class ModelingService {
  public static void main(String[] arguments) {
    new SpringApplicationBuilder(ModelingService.class)
        .properties("spring.config.name=streaming,modeling-service")
        .run(arguments);
  }

  /** Starts the service. It needs no Spring context. */
  @Bean
  public static StreamRunner modeling(StreamSettings settings, MeterRegistry meters) {
    return new StreamRunner("phaselock-modeling", PitchModeler.topology(meters), settings, meters);
  }
}
