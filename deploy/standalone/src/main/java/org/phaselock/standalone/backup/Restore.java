package org.phaselock.standalone.backup;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.PrivateFiles;
import org.springframework.util.FileSystemUtils;

/** Unpacks a backup, and checks each of its files. If it fails, the folder is left empty. */
public final class Restore {
  private Restore() {}

  public static void unpack(Path file, DataFolder folder) throws IOException {
    BadInput.require(
        !Files.isDirectory(file),
        "%s is a folder. Name the file that `phaselock backup` wrote.",
        file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      BadInput.require(
          Archive.MARK.equals(zip.getComment()),
          "%s is no backup of this version of Phaselock.",
          file);
      BadInput.require(
          contents(PrivateFiles.folder(folder.root())).isEmpty(),
          "%s is not empty. Restore into an empty or a new folder, named with --data-dir.",
          folder.root());
      try {
        PrivateFiles.write(folder.restoredMark(), out -> {});
        for (ZipEntry member : Collections.list(zip.entries())) {
          extract(zip, member, folder.root());
        }
      } catch (IOException | RuntimeException failure) {
        for (Path part : contents(folder.root())) {
          FileSystemUtils.deleteRecursively(part);
        }
        throw failure;
      }
    } catch (ZipException | EOFException damage) {
      throw new BadInput(
          "%s is damaged, or no backup (%s). Try another copy.", file, damage.getMessage());
    }
  }

  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.toList();
    }
  }

  private static void extract(ZipFile zip, ZipEntry member, Path root) throws IOException {
    Path path = root.resolve(member.getName()).normalize();
    if (!path.startsWith(root)) {
      throw new ZipException(member.getName() + " lies outside the folder");
    }
    PrivateFiles.folder(member.isDirectory() ? path : requireNonNull(path.getParent()));
    if (!member.isDirectory()) {
      try (CheckedInputStream in =
          new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
        PrivateFiles.write(path, in::transferTo);
        if (in.getChecksum().getValue() != member.getCrc()) {
          throw new ZipException("the checksum of " + member.getName() + " is wrong");
        }
      }
    }
  }
}
