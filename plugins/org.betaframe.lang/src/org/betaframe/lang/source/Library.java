package org.betaframe.lang.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The files that come with Betaframe, imported as in {@code import "library:targets"}. */
public final class Library {
  public static final String PREFIX = "library:";
  public static final List<String> FILES = List.of("library:targets", "library:statistics");

  private Library() {}

  public static boolean holds(String file) {
    return file.startsWith(PREFIX);
  }

  public static String read(String file) throws IOException {
    if (!FILES.contains(file)) {
      throw new IOException("the library has " + String.join(" and ", FILES));
    }
    try (InputStream in =
        Library.class.getResourceAsStream(file.substring(PREFIX.length()) + ".frame")) {
      return Decoding.read(requireNonNull(in, file));
    }
  }
}
