package org.phaselock.agent.record;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.phaselock.agent.link.Answers.Reach;
import org.phaselock.agent.link.Uplink;
import org.phaselock.contracts.StopsMessage;

/** Tells the operator when the server goes and comes, and passes on what it has to say. */
class LinkNotices implements Uplink.Listener {
  private final Consumer<String> notices;
  private final Set<String> told = new HashSet<>();

  LinkNotices(Consumer<String> notices) {
    this.notices = notices;
  }

  @Override
  public void answered(StopsMessage answer) {
    if (answer instanceof StopsMessage.Notice notice) {
      tellOnce(notice.message());
    }
  }

  /** The server may repeat any answer. */
  final void tellOnce(String message) {
    if (told.add(message)) {
      notices.accept(message);
    }
  }

  @Override
  public void reachChanged(Reach from, Reach to, String problem) {
    if (to == Reach.UNREACHABLE) {
      notices.accept(
          problem
              + " Check that it is running. The sweeps are kept on this computer, and are sent when it is back.");
    } else if (to == Reach.CONNECTED && from != Reach.UNKNOWN) {
      notices.accept("The server is back. Sending the spooled sweeps.");
    }
  }
}
