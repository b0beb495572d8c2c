package org.phaselock.standalone.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A ZIP file of parts of a folder whose files change and vanish while they are read. */
final class Archive implements Closeable {
  /** The comment that marks a backup, and its format. */
  static final String MARK = "Phaselock backup 1";

  private final Path root;
  private final ZipOutputStream zip;

  Archive(Path root, OutputStream out) {
    this.root = root;
    this.zip = new ZipOutputStream(out);
    zip.setComment(MARK);
    // Sweeps are noise, which no effort makes much smaller.
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** Adds a file, or a folder with all that it holds. What is missing is left out. */
  void add(Path top, Predicate<Path> wanted) throws IOException {
    Files.walkFileTree(
        top,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (!wanted.test(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            zip.putNextEntry(new ZipEntry(root.relativize(folder) + "/"));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (wanted.test(file)) {
              try (InputStream in = Files.newInputStream(file)) {
                put(file, in);
              } catch (NoSuchFileException ignored) {
                // Deleted since its folder was listed.
              }
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            return failure instanceof NoSuchFileException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, failure);
          }
        });
  }

  void put(Path file, InputStream content) throws IOException {
    zip.putNextEntry(new ZipEntry(root.relativize(file).toString()));
    content.transferTo(zip);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
