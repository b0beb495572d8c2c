package org.phaselock.agent.format.edf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.Events;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.agent.format.recording.Growth;
import org.phaselock.agent.source.Blocks;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.Trigger;

/** An EDF, EDF+, BDF or BDF+ file. */
public final class EdfRecording implements FileRecording {
  private final EdfHeader header;
  private final Following following;
  private final boolean live;
  private final long records;
  private final List<Warning> warnings;

  private EdfRecording(EdfHeader header, Following following, boolean live) throws IOException {
    this.header = header;
    this.following = following;
    this.live = live;
    this.records = header.storedRecords();
    this.warnings = new ArrayList<>(header.warnings());
    long declared = header.declaredRecords();
    long spareBytes = header.file().size() - header.dataOffset() - records * header.recordBytes();
    if (!live) {
      header.file().require(records > 0, "it ends before its first record does");
      if (declared != records || spareBytes > 0) {
        warnings.add(
            Warning.of(
                "FILE_LENGTH",
                "The header of %s %s. Its %,d whole records are read%s. It may not have been closed or copied properly.",
                name(),
                declared < 0
                    ? "gives no record count"
                    : Text.format("declares %,d records", declared),
                records,
                spareBytes > 0
                    ? Text.format(", but not the %,d bytes after them", spareBytes)
                    : ""));
      }
    }
  }

  public static boolean recognises(byte[] start) {
    return EdfHeader.recognises(start);
  }

  public static EdfRecording open(Path path, Following following) throws IOException {
    return OpenFiles.by(
        files -> {
          EdfHeader header = EdfHeader.read(files.add(BinaryFile.open(path)));
          return new EdfRecording(
              header, following, following.appliesTo(path, header.looksFinished()));
        });
  }

  @Override
  public String name() {
    return header.file().name();
  }

  @Override
  public String format() {
    return header.format();
  }

  @Override
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public List<Channel> channels() {
    return header.signals().stream().map(signal -> signal.calibration().channel()).toList();
  }

  @Override
  public boolean simulated() {
    return header.simulated();
  }

  @Override
  public boolean live() {
    return live;
  }

  @Override
  public long sampleCount(int channel) {
    return records * header.signals().get(channel).samplesPerRecord();
  }

  @Override
  public Blocks read(List<Integer> channels, int triggerMask) throws IOException {
    List<EdfSignal> signals = channels.stream().map(header.signals()::get).toList();
    BadInput.require(
        signals.stream().map(EdfSignal::samplesPerRecord).distinct().count() == 1,
        "The channels %s of %s differ in their sample rates. Choose channels of one rate.",
        signals.stream().map(EdfSignal::label).toList(),
        name());
    return new EdfBlocks(
        header,
        signals,
        triggerMask,
        records,
        live ? new Growth(header.file(), following, header.recordSeconds()) : null);
  }

  @Override
  public Events events(int channel) throws IOException {
    EdfSignal trigger = header.trigger();
    EdfSignal clock = header.signals().isEmpty() ? trigger : header.signals().get(channel);
    EdfAnnotations annotations = new EdfAnnotations(header);
    annotations.scan(records);
    List<Event> events = new ArrayList<>();
    for (EdfAnnotations.Annotation annotation : annotations.take(true)) {
      Long sample = clock == null ? null : annotations.sampleAt(annotation.seconds(), clock);
      events.add(new Event(sample, annotation.text(), null, annotation.seconds()));
    }
    long count = events.size();
    if (trigger != null && clock != null) {
      int kept = events.size() + Events.SHOWN;
      EdfTriggerChannel line = new EdfTriggerChannel(header, trigger, clock, ALL_BITS);
      for (long record = 1; record <= records; record++) {
        line.readTo(record * clock.samplesPerRecord());
        if (record == records || annotations.followsGap(record)) {
          line.interrupt();
        }
        for (Trigger found : line.take()) {
          if (++count <= kept) {
            events.add(Event.at(found.sample(), found.code()));
          }
        }
      }
      events.sort(
          Comparator.comparing(Event::sample, Comparator.nullsLast(Comparator.naturalOrder())));
    }
    return new Events(count, events);
  }

  @Override
  public void close() throws IOException {
    header.file().close();
  }
}
