package org.phaselock.standalone.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phaselock.standalone.broker.BrokerNode;
import org.phaselock.standalone.broker.EmbeddedBroker;
import org.phaselock.standalone.broker.Listener;
import org.phaselock.standalone.host.DataFolder;

/** Runs one broker of a {@link Cluster} until it is killed. */
public final class BrokerProcess {
  private BrokerProcess() {}

  /** Takes the cluster's folder, the node's id, its two ports, and each controller's port. */
  public static void main(String[] arguments) throws IOException {
    DataFolder folder = new DataFolder(Path.of(arguments[0]));
    List<Integer> numbers = Stream.of(arguments).skip(1).map(Integer::valueOf).toList();
    EmbeddedBroker.start(
        new BrokerNode(
            folder.broker().resolve(arguments[1]),
            folder.identity(),
            numbers.get(0),
            numbers.get(1),
            numbers.subList(3, numbers.size()),
            Listener.loopback(numbers.get(2))));
    System.out.println("ready");
  }
}
