package org.phaselock.api.broker;

import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.BrokerAccess;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/** Reads how to reach the broker. */
@Configuration(proxyBeanMethods = false)
class BrokerSettings {
  @Bean
  @Lazy
  BrokerAccess brokerAccess(Environment environment) {
    return Binder.get(environment)
        .bind("phaselock.broker", BrokerAccess.class)
        .orElseThrow(() -> new BadInput("Set phaselock.broker.servers, username and password."));
  }
}
