package org.betaframe.lang.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betaframe.application.StudyCompiler;
import org.betaframe.study.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** Read-only copies of the library's files on the disk, since editors can open nothing else. */
public final class LibraryCopies {
  private static @Nullable Path folder;

  private LibraryCopies() {}

  /** The copy of a file such as "library:en1993". It is deleted when this program ends. */
  public static synchronized Path of(String file) throws IOException {
    String text = StudyCompiler.catalogue().read(file);
    if (folder == null || !Files.isDirectory(folder)) {
      folder = Files.createTempDirectory("betaframe-library");
      folder.toFile().deleteOnExit();
    }
    Path copy = folder.resolve(file.substring(Catalogue.LIBRARY.length()) + ".frame");
    if (!Files.exists(copy)) {
      Files.writeString(copy, text);
      copy.toFile().setReadOnly();
      copy.toFile().deleteOnExit();
    }
    return copy;
  }
}
