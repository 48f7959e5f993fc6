package org.betaframe.lang.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;

/** Where the text of files comes from: the disk, open editors, or a revision in Git. */
public interface Sources {
  Sources DISK =
      file -> {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
          return Decoding.read(in);
        } catch (InvalidPathException impossible) {
          throw new IOException("this is not a valid path", impossible);
        }
      };

  /** The text of a file, without a byte order mark. */
  String read(String file) throws IOException;

  /** The file that a path in another file stands for. Either slash separates folders. */
  default String resolve(String importer, String path) {
    try {
      return Path.of(importer).resolveSibling(path.replace('\\', '/')).normalize().toString();
    } catch (InvalidPathException impossible) {
      return path;
    }
  }

  /** A name that all ways to reach one file share, so that it is imported once. */
  default String identity(String file) {
    try {
      Path path = Path.of(file);
      return (Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize())
          .toString();
    } catch (IOException | InvalidPathException unreadable) {
      return file;
    }
  }

  /** The disk, but for the given files. */
  static Sources withText(Map<String, String> texts) {
    return withText(texts, DISK);
  }

  static Sources withText(Map<String, String> texts, Sources others) {
    Map<String, String> kept = Map.copyOf(texts);
    return file -> {
      String text = kept.get(file);
      return text == null ? others.read(file) : text;
    };
  }

  /** Why a file could not be read or written, for a message. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    return failure instanceof AccessDeniedException
        ? "permission is denied"
        : String.valueOf(failure.getMessage());
  }
}
