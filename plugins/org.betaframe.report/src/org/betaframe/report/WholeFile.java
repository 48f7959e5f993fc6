package org.betaframe.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, so that a failure leaves an earlier one as it was. */
public final class WholeFile {
  private WholeFile() {}

  /** In UTF-8. The message of a failure names the file and the reason. */
  public static void write(Path file, String text) throws IOException {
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
