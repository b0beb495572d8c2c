package org.phaselock.api.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.session.Sweeps;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.api.audit.Digest;
import org.phaselock.api.database.Frames;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.StoredCondition;

/** Sweeps on their way into the database, gathered into chunks. */
public final class SweepBatch {
  private static final int CHUNK_BYTES = 1 << 20;

  private record Place(long session, int condition) {}

  private static final class Chunk {
    final Place place;
    final String site;
    final int first;
    final List<byte[]> messages = new ArrayList<>();
    int bytes;

    Chunk(Place place, String site, int first) {
      this.place = place;
      this.site = site;
      this.first = first;
    }

    Object[] row() {
      byte[] data = Frames.pack(messages);
      return new Object[] {
        place.session(),
        site,
        place.condition(),
        first,
        first + messages.size() - 1,
        Digest.of(data),
        data
      };
    }
  }

  private final List<Chunk> chunks = new ArrayList<>();
  private final Map<Place, Chunk> latest = new HashMap<>();

  /**
   * Takes a sweep if it is the next of its condition, as the analysis does. So a duplicate never
   * counts twice, and after a gap nothing is taken until the agent has sent the missing part.
   *
   * @param message the sweep as it came, which is what is stored
   * @throws BadInput if the sweep does not fit the plan; nothing has changed then
   */
  public void add(Session session, SessionPlan plan, Sweep sweep, byte[] message) {
    BadInput.require(
        sweep.condition() >= 0 && sweep.condition() < plan.conditions().size(),
        "There is no condition %d in a plan of %d.",
        sweep.condition(),
        plan.conditions().size());
    StoredCondition condition = session.condition(sweep.condition());
    if (session.isFinal() || sweep.number() != condition.sweepsStored() + 1) {
      return;
    }
    Sweeps.requireValid(plan.conditions().get(sweep.condition()), sweep);
    Place place = new Place(session.number(), sweep.condition());
    Chunk chunk = latest.get(place);
    if (chunk == null || chunk.bytes >= CHUNK_BYTES) {
      chunk = new Chunk(place, session.key().site(), sweep.number());
      chunks.add(chunk);
      latest.put(place, chunk);
    }
    chunk.messages.add(message);
    chunk.bytes += message.length;
    condition.storedUpTo(sweep.number());
  }

  public int size() {
    return chunks.stream().mapToInt(chunk -> chunk.messages.size()).sum();
  }

  List<Object[]> rows() {
    return chunks.stream().map(Chunk::row).toList();
  }
}
