package org.phaselock.standalone.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.host.PrivateFiles;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked once for each user. */
final class PostgresPrograms {
  private static final int OWNER_EXECUTES = 0b001_000_000;

  private final Path home;

  private PostgresPrograms(Path home) {
    this.home = home;
  }

  /** Unpacks into {@code fallback} for a user without a home. */
  static PostgresPrograms unpacked(Path fallback) throws IOException {
    Resource[] archives =
        new PathMatchingResourcePatternResolver().getResources("classpath*:postgres-*.txz");
    BadInput.require(
        archives.length > 0, "This build of Phaselock holds no PostgreSQL for this computer.");
    Resource archive = archives[0];
    Path user = Path.of(System.getProperty("user.home"));
    Path cache = PrivateFiles.folder(isOwnFolder(user) ? user.resolve(".phaselock") : fallback);
    // The archive's name holds no version; its size tells one from the next.
    Path home =
        cache.resolve(
            requireNonNull(archive.getFilename()).replace(".txz", "-" + archive.contentLength()));
    if (!Files.isDirectory(home)) {
      Path draft = Files.createTempDirectory(cache, ".postgres");
      try {
        unpack(archive, draft);
        Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        FileSystemUtils.deleteRecursively(draft);
        // Another server may have been quicker.
        if (!Files.isDirectory(home)) {
          throw e;
        }
      }
    }
    return new PostgresPrograms(home);
  }

  /** Root may write anywhere, but PostgreSQL will run without that right. */
  private static boolean isOwnFolder(Path folder) throws IOException {
    return Files.isWritable(folder) && uid() == (int) Files.getAttribute(folder, "unix:uid");
  }

  private static long uid() {
    return new UnixSystem().getUid();
  }

  private static void unpack(Resource archive, Path into) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(
            new XZInputStream(new BufferedInputStream(archive.getInputStream())))) {
      for (TarArchiveEntry member = tar.getNextEntry();
          member != null;
          member = tar.getNextEntry()) {
        Path path = into.resolve(member.getName());
        Files.createDirectories(member.isDirectory() ? path : requireNonNull(path.getParent()));
        if (member.isSymbolicLink()) {
          Files.createSymbolicLink(path, Path.of(member.getLinkName()));
        } else if (!member.isDirectory()) {
          Files.copy(tar, path);
          String mode = (member.getMode() & OWNER_EXECUTES) == 0 ? "rw-------" : "rwx------";
          Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
        }
      }
    }
  }

  /** Runs a program to its end. PostgreSQL refuses root, which therefore drops its privileges. */
  void run(Path directory, String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(uid() == 0 ? List.of("unshare", "--user") : List.of());
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          output.startsWith("unshare:")
              ? "PostgreSQL cannot run as root here ("
                  + output
                  + "). Run Phaselock as a normal user."
              : "PostgreSQL's " + program + " failed. " + output);
    }
  }
}
