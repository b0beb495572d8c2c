package org.phaselock.detection;

import io.micrometer.core.instrument.MeterRegistry;
import org.apache.kafka.streams.Topology;
import org.phaselock.streaming.StreamRunner;
import org.phaselock.streaming.StreamSettings;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** The detection service's entry point. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties({StreamSettings.class, SessionLimits.class})
public class DetectionService {
  public static void main(String[] arguments) {
    new SpringApplicationBuilder(DetectionService.class)
        .properties("spring.config.name=streaming,detection-service")
        .run(arguments);
  }

  /** Starts the service. It needs no Spring context. */
  @Bean
  public static StreamRunner detection(
      StreamSettings settings, SessionLimits limits, MeterRegistry meters) {
    Topology topology = Detector.topology(new KafkaSweepLog(settings.broker()), limits, meters);
    return new StreamRunner("phaselock-detection", topology, settings, meters);
  }
}
