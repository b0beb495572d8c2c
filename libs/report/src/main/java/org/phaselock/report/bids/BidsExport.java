package org.phaselock.report.bids;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.report.table.Column;
import org.phaselock.report.table.SessionLabel;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a zipped BIDS-EEG folder with one run for each condition that has sweeps. */
public final class BidsExport {
  private static final int LONGEST_LABEL = 32;

  /** Hands over the sweeps of a condition in their order. */
  @FunctionalInterface
  public interface Sweeps {
    void read(int condition, Consumer<Sweep> each);
  }

  private BidsExport() {}

  /** Holds one sweep's samples at a time. */
  public static void write(SessionLabel session, SessionPlan plan, Sweeps sweeps, OutputStream out)
      throws IOException {
    var archive = new Archive(out);
    String subject = "sub-" + label(session.details().subject());
    archive.json("dataset_description.json", description(session));
    archive.resource("README", "README");
    archive.resource("participants.json", "participants.json");
    archive.table(
        "participants.tsv",
        List.of(
            new Column<SessionDetails>("participant_id", details -> subject),
            new Column<>("pseudonym", SessionDetails::subject),
            new Column<>("age_group", SessionDetails::ageGroup),
            new Column<>("age_days", SessionDetails::ageDays),
            new Column<>("ear", SessionDetails::ear)),
        List.of(session.details()));
    String task = label(plan.protocol());
    archive.resource("task-" + task + "_events.json", "events.json");
    for (int index = 0; index < plan.conditions().size(); index++) {
      String name = Text.format("%s_task-%s_run-%02d", subject, task, index + 1);
      var run = new Run(archive, subject + "/eeg/", name, plan.conditions().get(index));
      sweeps.read(index, run::add);
      run.finish(task, plan.protocol(), session.details());
    }
    archive.finish();
  }

  private static ObjectNode description(SessionLabel session) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put(
                "Name",
                Text.format(
                    "%s of Phaselock session %s at %s",
                    session.details().simulated() ? "Simulated sweeps" : "Sweeps",
                    session.id(),
                    session.site()))
            .put("BIDSVersion", "1.9.0")
            .put("DatasetType", "raw");
    json.putArray("GeneratedBy")
        .addObject()
        .put("Name", "Phaselock")
        .put("Version", session.details().softwareVersion());
    return json;
  }

  /**
   * BIDS allows ASCII letters and digits alone. A name that loses more than punctuation gets a
   * checksum, to keep it apart from others.
   */
  static String label(String name) {
    String kept = name.replaceAll("[-_. ]", "");
    if (kept.matches("[A-Za-z0-9]{1," + LONGEST_LABEL + "}")) {
      return kept;
    }
    String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("[^A-Za-z0-9]", "");
    return plain.substring(0, Math.min(plain.length(), LONGEST_LABEL - 8))
        + Text.format("%08x", name.hashCode());
  }
}
