package org.phaselock.analysis.numeric;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The latest few megabytes of waveforms that are slow to make, and equal for every session of a
 * protocol. Threads share them, so nobody may change one.
 *
 * @param <K> holds all that the waveforms depend on
 */
public final class WaveformCache<K> {
  private static final int MOST_SAMPLES = 1 << 19;
  private static final int MOST_KEYS = 256;

  private final Map<K, List<double[]>> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long samples;

  /** Makes them outside the lock, so two threads may do so at once. */
  public List<double[]> get(K key, Supplier<List<double[]>> maker) {
    synchronized (this) {
      List<double[]> known = kept.get(key);
      if (known != null) {
        return known;
      }
    }
    List<double[]> made = List.copyOf(maker.get());
    keep(key, made);
    return made;
  }

  private synchronized void keep(K key, List<double[]> waveforms) {
    if (samplesIn(waveforms) <= MOST_SAMPLES && kept.putIfAbsent(key, waveforms) == null) {
      samples += samplesIn(waveforms);
    }
    Iterator<List<double[]>> oldest = kept.values().iterator();
    while (samples > MOST_SAMPLES || kept.size() > MOST_KEYS) {
      samples -= samplesIn(oldest.next());
      oldest.remove();
    }
  }

  private static long samplesIn(List<double[]> waveforms) {
    return waveforms.stream().mapToLong(waveform -> waveform.length).sum();
  }
}
