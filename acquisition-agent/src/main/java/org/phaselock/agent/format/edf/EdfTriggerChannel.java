package org.phaselock.agent.format.edf;

import java.io.IOException;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.phaselock.agent.source.BioSemiStatus;
import org.phaselock.agent.source.TriggerLine;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Trigger;

/** One pass through the trigger channel of an EDF or BDF file. */
final class EdfTriggerChannel {
  private static final int SAMPLES_PER_READ = 1 << 16;

  private final EdfHeader header;
  private final EdfSignal signal;
  private final boolean bioSemi;
  private final double signalSamplesPerOwn;
  private final TriggerLine line;
  private final BioSemiStatus status = new BioSemiStatus();
  private final NavigableSet<Long> resumptions = new TreeSet<>();
  private boolean scaled;
  private long position;
  private int firstValue;
  private boolean changed;

  /** Counts in the samples of {@code countedIn}, whose rate may differ from the channel's own. */
  EdfTriggerChannel(EdfHeader header, EdfSignal signal, EdfSignal countedIn, int mask) {
    this.header = header;
    this.signal = signal;
    this.bioSemi = header.width() == 3 && signal.label().equalsIgnoreCase("Status");
    this.signalSamplesPerOwn = (double) countedIn.samplesPerRecord() / signal.samplesPerRecord();
    this.line = new TriggerLine(signal.rateHz(), mask);
  }

  /** Reads on, up to a sample of the signals that lies within the current record or ends it. */
  void readTo(long end) throws IOException {
    long ownEnd = Math.round((double) end / signalSamplesPerOwn);
    while (position < ownEnd) {
      int first = (int) (position % signal.samplesPerRecord());
      int count =
          (int)
              Math.min(
                  Math.min(SAMPLES_PER_READ, signal.samplesPerRecord() - first), ownEnd - position);
      int[] stored = header.samples(signal, position / signal.samplesPerRecord(), first, count);
      if (position == 0) {
        scaled = !bioSemi && restsAtScaledZero(stored[0]);
      }
      for (int i = 0; i < count; i = nextToAccept(stored, i)) {
        accept(position + i, stored[i]);
      }
      position += count;
    }
  }

  /** Once the line has settled, only a change matters. */
  private int nextToAccept(int[] stored, int accepted) {
    int next = accepted + 1;
    if (line.unsettledSince() == Long.MAX_VALUE) {
      while (next < stored.length && stored[next] == stored[accepted]) {
        next++;
      }
    }
    return next;
  }

  private void accept(long sample, int stored) {
    if (bioSemi && status.accept(stored)) {
      resumptions.add(counted(sample));
      line.interrupt();
    }
    int value =
        (scaled ? (int) Math.round(signal.calibration().apply(stored)) : stored)
            & BioSemiStatus.TRIGGER_BITS;
    if (sample == 0) {
      firstValue = value;
    }
    changed |= value != firstValue;
    line.accept(sample, value);
  }

  /**
   * Most writers store the bits as they are, whatever range they declare. Some spread the codes
   * over the digital range like a signal, and then the line rests far from a stored 0.
   */
  private boolean restsAtScaledZero(int stored) {
    double storedZero = -signal.calibration().offset() / signal.calibration().gain();
    return Math.abs(storedZero) > 1 && Math.abs(stored - storedZero) < Math.abs(stored);
  }

  void interrupt() {
    line.interrupt();
  }

  List<Trigger> take() {
    return line.take().stream()
        .map(found -> new Trigger(counted(found.sample()), found.code()))
        .toList();
  }

  /** No trigger that is yet to be found lies before this sample. */
  long settledBefore() {
    return counted(Math.min(position, line.unsettledSince()));
  }

  /** The samples read so far at which saving resumed after a pause. The caller removes them. */
  NavigableSet<Long> resumptions() {
    return resumptions;
  }

  /** A warning if the channel has not changed so far. */
  List<Warning> constancy() {
    return changed
        ? List.of()
        : List.of(
            Warning.of(
                "TRIGGER_CONSTANT",
                "The trigger channel %s never changes: it stays at %d. Check the trigger cable and the stimulus computer's port.",
                signal.label(),
                firstValue));
  }

  BioSemiStatus status() {
    return status;
  }

  private long counted(long ownSample) {
    return Math.round((double) ownSample * signalSamplesPerOwn);
  }
}
