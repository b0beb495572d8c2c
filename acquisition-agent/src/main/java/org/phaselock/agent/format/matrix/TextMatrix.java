package org.phaselock.agent.format.matrix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.table.TextTable;
import org.phaselock.analysis.protocol.MatrixLayout;

/** Sweeps in a CSV file or another table of text. */
public final class TextMatrix extends MatrixFile {
  private final TextTable table;
  private final OpenFiles files;
  private @Nullable StoredMatrix detected;

  private TextMatrix(String name, TextTable table, OpenFiles files) {
    super(name, "CSV");
    this.table = table;
    this.files = files;
  }

  /** Null if the file holds no table of numbers. */
  public static @Nullable TextMatrix open(Path path) throws IOException {
    TextTable table = TextTable.find(path);
    return table == null
        ? null
        : OpenFiles.by(files -> new TextMatrix(BinaryFile.nameOf(path), table, files));
  }

  @Override
  public Map<String, List<Long>> shapes() throws IOException {
    return Map.of("table", List.of(detected().rows(), detected().columns()));
  }

  @Override
  public Variable variable(@Nullable String name) throws IOException {
    return new Variable("table", detected());
  }

  @Override
  StoredMatrix sweeps(MatrixLayout layout) throws IOException {
    return layout.decimalMark() == null ? detected() : table.read(layout.decimalMark(), files);
  }

  private StoredMatrix detected() throws IOException {
    if (detected == null) {
      detected = table.read(null, files);
    }
    return detected;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
