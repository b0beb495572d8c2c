package org.phaselock.agent.spool;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SweepsMessage;

/** A session in its spool: its start, the sweeps taken so far and, at last, its end. */
public final class SpooledSession implements Closeable {
  private final Spool spool;
  private final SweepsMessage.Start start;
  private final int[] taken;
  private final int[] accepted;
  private volatile SweepsMessage.@Nullable End end;

  SpooledSession(Spool spool, SweepsMessage.Start start) {
    this.spool = spool;
    this.start = start;
    this.taken = new int[start.plan().conditions().size()];
    this.accepted = new int[taken.length];
  }

  /**
   * Opens what an earlier run left.
   *
   * @return null if it is in use, is gone, or never got as far as its start
   * @throws BadInput if it is no spool that this version reads
   */
  public static @Nullable SpooledSession tryOpen(Path file, Consumer<String> notices)
      throws IOException {
    Spool spool = Spool.tryOpen(file, notices);
    if (spool == null) {
      return null;
    }
    try {
      Spool.Cursor cursor = spool.cursor();
      if (!(next(cursor) instanceof SweepsMessage.Start start)) {
        throw new BadInput("It does not begin with a session's start.");
      }
      SpooledSession session = new SpooledSession(spool, start);
      for (SweepsMessage message; (message = next(cursor)) != null; ) {
        if (message instanceof SweepsMessage.Data data) {
          session.count(data.sweep());
        } else if (message instanceof SweepsMessage.End end) {
          session.end = end;
        }
      }
      return session;
    } catch (BadInput unreadable) {
      spool.close();
      throw new BadInput("%s cannot be sent. %s Move it away.", file, unreadable.getMessage());
    } catch (IOException failure) {
      spool.close();
      throw failure;
    }
  }

  private static @Nullable SweepsMessage next(Spool.Cursor cursor) throws IOException {
    byte[] bytes = cursor.next();
    return bytes == null ? null : SweepsMessage.CODEC.decode(bytes);
  }

  private void count(Sweep sweep) {
    int condition = sweep.condition();
    BadInput.require(
        condition >= 0 && condition < taken.length && sweep.number() == taken[condition] + 1,
        "Sweep %d is out of order.",
        sweep.number());
    taken[condition]++;
    accepted[condition] += sweep.accepted() ? 1 : 0;
  }

  /** Returns once the sweeps are on the disk. Only then do they count as taken. */
  public void take(List<Sweep> sweeps) throws DiskFull {
    spool.append(
        sweeps.stream().map(s -> SweepsMessage.CODEC.encode(new SweepsMessage.Data(s))).toList());
    sweeps.forEach(this::count);
  }

  /** Ends the session, unless it has ended. This works on a full disk too. */
  public void finish(boolean interrupted) {
    if (end == null) {
      var last = new SweepsMessage.End(Arrays.stream(taken).boxed().toList(), interrupted);
      try {
        spool.append(List.of(SweepsMessage.CODEC.encode(last)));
      } catch (DiskFull full) {
        // No sweep depends on it: the end goes to the server from memory, or a later run makes one.
      }
      end = last;
    }
  }

  /** Reads the sweeps from the first, in the order of their taking. Any thread may. */
  public Sweeps sweeps() {
    Spool.Cursor cursor = spool.cursor();
    return () -> {
      for (SweepsMessage message; (message = next(cursor)) != null; ) {
        if (message instanceof SweepsMessage.Data data) {
          return data.sweep();
        }
      }
      return null;
    };
  }

  /** A reader's place among the sweeps. */
  public interface Sweeps {
    /** The next sweep, or null until another is taken. */
    @Nullable Sweep next() throws IOException;
  }

  public SweepsMessage.Start start() {
    return start;
  }

  /** Null while sweeps may follow. Any thread may ask. */
  public SweepsMessage.@Nullable End end() {
    return end;
  }

  public int taken(int condition) {
    return taken[condition];
  }

  public int taken() {
    return Arrays.stream(taken).sum();
  }

  public int accepted(int condition) {
    return accepted[condition];
  }

  public Address address() {
    return spool.address();
  }

  public Path path() {
    return spool.path();
  }

  /** Removes the spool, once the server has given its results. */
  public void delete() throws IOException {
    spool.delete();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
