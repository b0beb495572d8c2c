package org.phaselock.api;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.broker.Broker;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;

/** Keeps what the service sends. The system tests use the real broker. */
public final class FakeBroker implements Broker {
  private final List<Message> sent = new CopyOnWriteArrayList<>();
  private final Set<String> topics = ConcurrentHashMap.newKeySet();
  private volatile boolean down;

  public void setDown(boolean down) {
    this.down = down;
  }

  /** As after a restore, which begins with an empty broker. */
  public void loseTopics(String site) {
    topics.remove(site);
  }

  /** What the agent of a session has been told. */
  public List<StopsMessage> stopsOf(SessionKey session) {
    return sent(Topic.STOPS, session).map(StopsMessage.CODEC::decode).toList();
  }

  public List<SweepsMessage> sweepsOf(SessionKey session) {
    return sent(Topic.SWEEPS, session).map(SweepsMessage.CODEC::decode).toList();
  }

  private Stream<byte[]> sent(Topic topic, SessionKey session) {
    return sent.stream()
        .filter(message -> message.topic() == topic && message.session().equals(session))
        .map(Message::value);
  }

  @Override
  public void send(List<Message> messages) {
    requireUp();
    sent.addAll(messages);
  }

  @Override
  public boolean createTopics(String site) {
    requireUp();
    return topics.add(site);
  }

  @Override
  public Connection createUser(String site, String username, String password) {
    return new Connection(site, new BrokerAccess("127.0.0.1:1", username, password, false, null));
  }

  @Override
  public void admitOnly(String site, String username) {
    requireUp();
  }

  private void requireUp() {
    if (down) {
      throw Problem.unavailable("The broker is down.");
    }
  }
}
