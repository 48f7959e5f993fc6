package org.betaframe.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Writes a file whole or not at all, so that a failure leaves an earlier one as it was. It never
 * writes over a study or what a study reads.
 */
public final class WholeFile {
  private WholeFile() {}

  /**
   * Refuses a file that is one of the inputs by any name or link, any .frame file, and any table of
   * data that exists, which may belong to another study.
   */
  public static void requireExpendable(Path file, Collection<String> inputs) throws IOException {
    boolean exists = Files.isRegularFile(file);
    Path real = exists ? file.toRealPath() : file;
    String loss =
        hasEnding(file, ".frame") || hasEnding(real, ".frame")
            ? "a .frame file is a study"
            : inputs.stream().anyMatch(input -> isSame(file, input))
                ? "it is an input"
                : exists && (hasEnding(file, ".csv", ".tsv") || hasEnding(real, ".csv", ".tsv"))
                    ? "it holds data"
                    : "";
    if (!loss.isEmpty()) {
      throw new IOException(
          "will not write " + file + ", because " + loss + "; give the output another name");
    }
  }

  private static boolean hasEnding(Path file, String... endings) {
    return Stream.of(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
  }

  /** A terminal or a pipe may be both read and written. */
  private static boolean isSame(Path file, String input) {
    try {
      return Files.exists(file)
          ? Files.isRegularFile(file) && Files.isSameFile(file, Path.of(input))
          : file.toAbsolutePath().normalize().equals(Path.of(input).toAbsolutePath().normalize());
    } catch (IOException | InvalidPathException absent) {
      return false;
    }
  }

  /** In UTF-8. The message of a failure names the file and the reason. */
  public static void write(Path file, String text, Collection<String> inputs) throws IOException {
    requireExpendable(file, inputs);
    Path target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A device or a pipe must be written to, not replaced.
        Files.write(target, text.getBytes(UTF_8));
        return;
      }
      Path draft =
          target.resolveSibling(
              "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
      try {
        Files.write(draft, text.getBytes(UTF_8));
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      String reason =
          failure instanceof NoSuchFileException
              ? "there is no such folder"
              : failure instanceof AccessDeniedException
                  ? "permission is denied"
                  : failure instanceof FileSystemException system
                      ? system.getReason()
                      : failure.getMessage();
      throw new IOException("cannot write " + file + ": " + reason, failure);
    }
  }
}
