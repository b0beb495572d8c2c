package org.phaselock.api.broker;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Topic;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How sites' topics are made, and how their agents reach the broker. What is null is as it is for
 * this service.
 *
 * @param certificate in PEM
 * @param partitions of every topic of every site; it must not change once a site exists
 * @param retention how long the broker keeps sweeps and all other messages
 */
@ConfigurationProperties("phaselock.sites")
record SiteSettings(
    @Nullable String servers,
    @Nullable Boolean tls,
    @Nullable String certificate,
    @DefaultValue("4") int partitions,
    @DefaultValue("1") short replicas,
    @DefaultValue("7d") Duration retention) {
  BrokerAccess agentAccess(BrokerAccess own, String username, String password) {
    return new BrokerAccess(
        requireNonNullElse(servers, own.servers()),
        username,
        password,
        requireNonNullElse(tls, own.tls()),
        certificate == null ? own.certificate() : certificate);
  }

  NewTopic topic(Topic topic, String site) {
    Map<String, String> settings = new HashMap<>();
    settings.put(TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()));
    // Only closed segments expire, so a quiet site's must close in time too.
    settings.put(
        TopicConfig.SEGMENT_MS_CONFIG,
        Long.toString(Math.min(retention.toMillis(), Duration.ofDays(1).toMillis())));
    // An agent's wrong clock must neither expire its sweeps early nor keep them for ever.
    settings.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
    settings.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(Math.min(2, replicas)));
    settings.put(
        TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(Topic.LARGEST_MESSAGE_BYTES));
    if (topic == Topic.SWEEPS || topic == Topic.STOPS) {
      // These need no fsync for each message: the agent's spool covers them.
      settings.put(TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, Long.toString(Long.MAX_VALUE));
      settings.put(TopicConfig.FLUSH_MS_CONFIG, "1000");
    }
    return new NewTopic(topic.of(site), partitions, replicas).configs(settings);
  }
}
