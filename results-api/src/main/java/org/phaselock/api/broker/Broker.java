package org.phaselock.api.broker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Topic;

/**
 * The broker, as its administrator uses it. Each call can be repeated, and waits for its effect.
 */
public interface Broker {
  /** A message about a session. It goes to the partition that the session's sweeps came on. */
  record Message(Topic topic, SessionKey session, int partition, byte[] value) {}

  /** How the names of a site's users begin. No site's name holds a full stop. */
  static String usernamePrefix(String site) {
    return "site-" + site + ".";
  }

  void send(List<Message> messages);

  /** Creates those of a site's topics that are missing, and says whether any was. */
  boolean createTopics(String site);

  /** Sets a user's password, and gives the connection for an agent of the site. */
  Connection createUser(String site, String username, String password);

  /**
   * Lets this user write the site's sweeps and read its stops, and removes every other user of the
   * site. That also cuts off their open connections, which a changed password would not.
   *
   * @param username null to leave the site without a user
   */
  void admitOnly(String site, @Nullable String username);
}
