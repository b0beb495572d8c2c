package org.phaselock.api.broker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialDeletion;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AccessControlEntryFilter;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.ResourceNotFoundException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Topic;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** The real broker. */
@Component
@Lazy
class KafkaBroker implements Broker, AutoCloseable {
  private static final int TIMEOUT_MS = 20_000;
  private static final int RETRY_MS = 20;
  private static final ScramMechanism MECHANISM = ScramMechanism.SCRAM_SHA_512;
  private static final int SCRAM_ITERATIONS = 4096;
  private static final String USER = "User:";

  private final BrokerAccess access;
  private final SiteSettings sites;
  private final Admin admin;
  private final Producer<String, byte[]> producer;

  KafkaBroker(BrokerAccess access, SiteSettings sites) {
    this.access = access;
    this.sites = sites;
    Map<String, Object> settings = access.clientSettings();
    settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MS / 2);
    settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
    this.admin = Admin.create(settings);
    settings.put(ProducerConfig.LINGER_MS_CONFIG, 0);
    settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, TIMEOUT_MS);
    settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, TIMEOUT_MS);
    settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topic.LARGEST_MESSAGE_BYTES);
    this.producer =
        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
  }

  @Override
  public void send(List<Message> messages) {
    List<Future<RecordMetadata>> sent = new ArrayList<>();
    for (Message message : messages) {
      String topic = message.topic().of(message.session().site());
      sent.add(
          producer.send(
              new ProducerRecord<>(
                  topic, message.partition(), message.session().id(), message.value())));
    }
    sent.forEach(KafkaBroker::await);
  }

  @Override
  public boolean createTopics(String site) {
    List<NewTopic> topics =
        Arrays.stream(Topic.values()).map(topic -> sites.topic(topic, site)).toList();
    boolean created = false;
    for (KafkaFuture<Void> answer : admin.createTopics(topics).values().values()) {
      created |= awaitOr(TopicExistsException.class, answer);
    }
    return created;
  }

  @Override
  public Connection createUser(String site, String username, String password) {
    await(
        admin
            .alterUserScramCredentials(
                List.of(
                    new UserScramCredentialUpsertion(
                        username, new ScramCredentialInfo(MECHANISM, SCRAM_ITERATIONS), password)))
            .all());
    return new Connection(site, sites.agentAccess(access, username, password));
  }

  @Override
  public void admitOnly(String site, @Nullable String username) {
    if (username != null) {
      await(admin.createAcls(rights(site, username)).all());
      awaitUsers(site, users -> users.contains(username));
    }
    for (String other : users(site)) {
      if (!other.equals(username)) {
        awaitOr(
            ResourceNotFoundException.class,
            admin
                .alterUserScramCredentials(
                    List.of(new UserScramCredentialDeletion(other, MECHANISM)))
                .all());
        await(
            admin
                .deleteAcls(rights(site, other).stream().map(AclBinding::toFilter).toList())
                .all());
        awaitUsers(site, users -> !users.contains(other));
      }
    }
  }

  /** The site's users, as a broker knows them. */
  private List<String> users(String site) {
    var writers =
        new AclBindingFilter(topic(Topic.SWEEPS, site).toFilter(), AccessControlEntryFilter.ANY);
    return await(admin.describeAcls(writers).values()).stream()
        .map(writer -> writer.entry().principal())
        .filter(principal -> principal.startsWith(USER + Broker.usernamePrefix(site)))
        .map(principal -> principal.substring(USER.length()))
        .toList();
  }

  /**
   * The controller answers before the brokers have heard of a change. They apply changes in order,
   * so one that shows a user's rights also has their password and topics.
   */
  private void awaitUsers(String site, Predicate<List<String>> applied) {
    for (int waitedMs = 0; !applied.test(users(site)); waitedMs += RETRY_MS) {
      if (waitedMs >= TIMEOUT_MS) {
        throw Problem.unavailable("The broker has not applied the change. Try again shortly.");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MS));
    }
  }

  private static List<AclBinding> rights(String site, String username) {
    return List.of(
        new AclBinding(topic(Topic.SWEEPS, site), allow(username, AclOperation.WRITE)),
        new AclBinding(topic(Topic.STOPS, site), allow(username, AclOperation.READ)));
  }

  private static ResourcePattern topic(Topic topic, String site) {
    return new ResourcePattern(ResourceType.TOPIC, topic.of(site), PatternType.LITERAL);
  }

  private static AccessControlEntry allow(String username, AclOperation operation) {
    return new AccessControlEntry(USER + username, "*", operation, AclPermissionType.ALLOW);
  }

  /** Says whether the call succeeded, where one kind of failure is no fault. */
  private static boolean awaitOr(
      Class<? extends KafkaException> harmless, KafkaFuture<Void> answer) {
    return await(
        answer
            .toCompletionStage()
            .thenApply(done -> true)
            .exceptionallyCompose(
                failure ->
                    harmless.isInstance(failure.getCause())
                        ? CompletableFuture.completedStage(false)
                        : CompletableFuture.failedStage(failure))
            .toCompletableFuture());
  }

  private static <T> T await(Future<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw Problem.unavailable(
          "The broker did not carry this out. Try again shortly. (%s)", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Problem.unavailable("The server is shutting down. Try again shortly.");
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(2));
    admin.close(Duration.ofSeconds(2));
  }
}
