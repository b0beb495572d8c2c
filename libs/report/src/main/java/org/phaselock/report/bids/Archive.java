package org.phaselock.report.bids;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.phaselock.report.table.Column;
import org.phaselock.report.table.TableWriter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A zip file that is written one entry after another. */
final class Archive {
  private final ZipOutputStream zip;

  Archive(OutputStream out) {
    zip = new ZipOutputStream(out);
    // EEG is mostly noise, and hardly shrinks.
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** The stream is good until the next entry, and must not be closed. */
  OutputStream open(String path) throws IOException {
    zip.putNextEntry(new ZipEntry(path));
    return zip;
  }

  void text(String path, String text) throws IOException {
    open(path).write(text.getBytes(StandardCharsets.UTF_8));
  }

  void json(String path, JsonNode json) throws IOException {
    text(
        path, JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n");
  }

  void resource(String path, String name) throws IOException {
    try (InputStream in = requireNonNull(Archive.class.getResourceAsStream(name))) {
      in.transferTo(open(path));
    }
  }

  <T> void table(String path, List<Column<T>> columns, List<T> rows) throws IOException {
    try (var table = new TableWriter<>(columns, TableWriter.Dialect.TSV, open(path))) {
      rows.forEach(table::write);
    }
  }

  /** Without this the file is not a valid zip, so that a broken export cannot pass for whole. */
  void finish() throws IOException {
    zip.finish();
  }
}
