package org.phaselock.api.ingest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.api.access.Caller;
import org.phaselock.api.broker.Broker;
import org.phaselock.api.database.Outages;
import org.phaselock.api.setaside.SetAsideMessages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Stores messages and answers their agents. One that cannot be stored does not stop the others. */
@Service
public class Ingest {
  private static final Logger LOG = LoggerFactory.getLogger(Ingest.class);

  private final BatchWriter writer;
  private final SetAsideMessages setAside;
  private final Broker broker;
  private final io.micrometer.core.instrument.Timer batches;
  private final Counter sweeps;

  Ingest(BatchWriter writer, SetAsideMessages setAside, Broker broker, MeterRegistry meters) {
    this.writer = writer;
    this.setAside = setAside;
    this.broker = broker;
    this.batches = meters.timer("phaselock.ingest.batches");
    this.sweeps = meters.counter("phaselock.sweeps.stored");
  }

  /**
   * Returns once all is committed and the answers are on the broker. If it throws, the database or
   * the broker is down, and the same messages must be given again.
   */
  public void store(List<Received> messages) {
    if (!messages.isEmpty()) {
      List<Broker.Message> answers = new ArrayList<>();
      batches.record(() -> Caller.SYSTEM.run(() -> write(messages, answers)));
      broker.send(answers);
    }
  }

  /** Halves a batch that fails until the message at fault is alone. */
  private void write(List<Received> messages, List<Broker.Message> answers) {
    try {
      BatchWriter.Written written = writer.write(messages);
      answers.addAll(written.answers());
      sweeps.increment(written.sweeps());
    } catch (RuntimeException e) {
      if (Outages.explain(e)) {
        throw e;
      }
      if (messages.size() == 1) {
        Received message = messages.get(0);
        LOG.warn(
            "Setting aside offset {} of {}-{}",
            message.offset(),
            message.topic(),
            message.partition(),
            e);
        setAside.add(message.key(), message.setAside(e));
      } else {
        write(messages.subList(0, messages.size() / 2), answers);
        write(messages.subList(messages.size() / 2, messages.size()), answers);
      }
    }
  }
}
