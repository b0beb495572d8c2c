package org.phaselock.streaming;

import java.time.Duration;
import java.util.Properties;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Topic;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How one instance of a service joins the others.
 *
 * @param instance a name that is its alone and survives a restart, so that it gets its partitions
 *     back at once
 * @param takeoverAfter how long an instance may be gone before the others take its sessions
 */
@ConfigurationProperties("phaselock")
public record StreamSettings(
    BrokerAccess broker,
    String instance,
    @DefaultValue("1") int threads,
    @DefaultValue("10s") Duration takeoverAfter) {
  public StreamSettings {
    BadInput.require(
        !broker.password().isEmpty(), "Set PHASELOCK_BROKER_PASSWORD to the broker's password.");
    BadInput.require(threads > 0, "`phaselock.threads` must be 1 or more, not %d.", threads);
  }

  Properties streams(String application) {
    Properties settings = new Properties();
    settings.putAll(broker.clientSettings());
    settings.put("application.id", application);
    settings.put("client.id", application);
    settings.put("num.stream.threads", threads);
    settings.put("enable.metrics.push", false);
    // A new site's topic is found at the next refresh.
    settings.put("consumer.metadata.max.age.ms", 1_000);
    settings.put("main.consumer.group.instance.id", instance.replaceAll("[^A-Za-z0-9._-]", "-"));
    settings.put("main.consumer.session.timeout.ms", (int) takeoverAfter.toMillis());
    settings.put("main.consumer.heartbeat.interval.ms", 500);
    // Rebuilding a partition's sessions holds up its thread.
    settings.put("main.consumer.max.poll.interval.ms", (int) Duration.ofMinutes(30).toMillis());
    settings.put("consumer.connections.max.idle.ms", Duration.ofHours(1).toMillis());
    settings.put("consumer.isolation.level", "read_committed");
    // Sites do not wait for each other.
    settings.put("max.task.idle.ms", -1);
    settings.put("producer.batch.size", 64 << 10);
    settings.put("producer.max.request.size", Topic.LARGEST_MESSAGE_BYTES);
    // A commit holds up the thread until the broker has synced every partition that was written to.
    settings.put("commit.interval.ms", 10_000);
    return settings;
  }
}
