package org.phaselock.standalone.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that {@link KeepRelease} made with one release. */
record Release(Path folder) {
  static final Path ALL = Path.of("src/test/releases");

  /** These open nothing but a kept database. */
  static final String TOKEN = "the-administrator-of-a-kept-release";

  static final String SIGN_IN = "{\"name\": \"clinician\", \"password\": \"of a kept release\"}";

  /** Of the spool, and of each condition of each stored session. */
  static final int ACCEPTED_SWEEPS = 100;

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  Path descriptors() {
    return folder.resolve("messages.binpb");
  }

  Path database() {
    return folder.resolve("database.sql.gz");
  }

  /** What its API answered from that database, by path. */
  Path answers() {
    return folder.resolve("answers.json");
  }

  Path model() {
    return folder.resolve("model.json");
  }

  Path spool() {
    return folder.resolve("session.spool");
  }
}
