package org.phaselock.benchmarks.load;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.phaselock.benchmarks.report.Samples;
import org.phaselock.benchmarks.server.Api;

/**
 * Session pages, each following one room. Every second a page asks for what the real one does: the
 * session, the trace's new points and, when they are due, the waveform and the spectrogram. A poll
 * is timed from when it was due.
 */
final class Dashboards implements AutoCloseable {
  private static final long SECOND_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final int POLLS_PER_PLOT = 3;

  private final Api api;
  private final Rooms rooms;
  private final boolean plots;
  private final ScheduledExecutorService clock;
  private volatile Samples delays = new Samples();
  private volatile @Nullable IOException failure;

  @SuppressWarnings("FutureReturnValueIgnored") // A page keeps its failure for close.
  Dashboards(Api api, Rooms rooms, int count, boolean plots) {
    this.api = api;
    this.rooms = rooms;
    this.plots = plots;
    clock = Executors.newScheduledThreadPool(count);
    for (int room = 0; room < count; room++) {
      long offset = room * SECOND_NANOS / count;
      clock.scheduleAtFixedRate(
          new Page(room, System.nanoTime() + offset), offset, SECOND_NANOS, TimeUnit.NANOSECONDS);
    }
  }

  /** The delays of the polls that end from now on. */
  Samples measure() {
    Samples fresh = new Samples();
    delays = fresh;
    return fresh;
  }

  @Override
  public void close() throws IOException {
    IOException failed = failure;
    clock.shutdownNow();
    if (failed != null) {
      throw failed;
    }
  }

  private final class Page implements Runnable {
    private final int room;
    private long dueNanos;
    private int polls;
    private String session = "";
    private String etag = "";
    private String cursor = "0";
    private final Map<String, String> plotEtags = new HashMap<>();

    Page(int room, long dueNanos) {
      this.room = room;
      this.dueNanos = dueNanos;
      polls = room;
    }

    @Override
    public void run() {
      try {
        Optional<String> id = rooms.sessionIn(room);
        if (id.isPresent()) {
          poll(id.get());
          delays.addMillisSince(dueNanos);
        }
        dueNanos += SECOND_NANOS;
      } catch (IOException | RuntimeException e) {
        failure = new IOException("A dashboard failed.", e);
      } catch (InterruptedException closed) {
        Thread.currentThread().interrupt();
      }
    }

    private void poll(String id) throws IOException, InterruptedException {
      if (!id.equals(session)) {
        session = id;
        etag = "";
        cursor = "0";
        plotEtags.clear();
      }
      HttpResponse<byte[]> answer = api.poll("/sessions/" + id, etag);
      boolean notYetStored = answer.statusCode() == 404 && etag.isEmpty();
      if (notYetStored || answer.statusCode() == 304) {
        return;
      }
      etag = Api.etag(Api.successful(answer));
      if (plots) {
        String condition = "/sessions/" + id + "/conditions/0";
        cursor =
            Api.json(api.poll(condition + "/trace?points=600&cursor=" + cursor, ""))
                .path("next")
                .stringValueOpt()
                .orElse(cursor);
        if (polls++ % POLLS_PER_PLOT == 0) {
          for (String plot : List.of(condition + "/waveform", condition + "/pitch")) {
            plotEtags.put(
                plot, Api.etag(Api.successful(api.poll(plot, plotEtags.getOrDefault(plot, "")))));
          }
        }
      }
    }
  }
}
