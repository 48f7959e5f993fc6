package org.betaframe.lang.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.betaframe.lang.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * The disk as one analysis reads it. It can tell whether a file that was asked for, found or not,
 * has changed since, however that came about: an editor reports only some of the ways. Thread-safe.
 */
public final class Readings implements Sources {
  /** The coarsest clock of a file system. Two writes within one tick may get the same time. */
  private static final long TICK_MILLIS = 2000;

  /** What the file system says of the file that a path leads to. */
  private record Stamp(@Nullable Object inode, long size, FileTime modified, boolean readable) {
    static @Nullable Stamp of(String file) {
      try {
        Path path = Path.of(file);
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
        return new Stamp(
            found.fileKey(), found.size(), found.lastModifiedTime(), Files.isReadable(path));
      } catch (IOException | InvalidPathException absent) {
        return null;
      }
    }

    boolean isRecent() {
      return Math.abs(System.currentTimeMillis() - modified.toMillis()) <= TICK_MILLIS;
    }
  }

  /** The text is kept only if the stamp is too recent to show the next change. */
  private record Reading(@Nullable Stamp stamp, @Nullable String text, boolean done) {
    boolean holds(String file) {
      try {
        return Objects.equals(stamp, Stamp.of(file))
            && (text == null || text.equals(DISK.read(file)));
      } catch (IOException unreadable) {
        return false;
      }
    }
  }

  private final Map<String, Reading> readings = new ConcurrentHashMap<>();

  /** For the next analysis, which watches the same files even if it never comes to read them. */
  public Readings next(String file) {
    Readings next = new Readings();
    next.expect(file);
    readings.keySet().forEach(next::expect);
    return next;
  }

  private void expect(String file) {
    readings.put(file, new Reading(Stamp.of(file), null, false));
  }

  @Override
  public String read(String file) throws IOException {
    Stamp stamp = Stamp.of(file);
    boolean recent = stamp != null && stamp.isRecent();
    String text = null;
    try {
      text = DISK.read(file);
      return text;
    } finally {
      readings.merge(
          file,
          new Reading(stamp, recent ? text : null, true),
          (first, later) -> first.done ? first : later);
    }
  }

  /** Forgets the files that were only searched for importers, and give a subject no meaning. */
  public void narrowTo(Subject subject) {
    Set<String> related = new HashSet<>(subject.compilation().files());
    subject.importers().forEach(importer -> related.addAll(subject.workspace().closure(importer)));
    related.add(subject.file());
    readings.entrySet().removeIf(each -> !each.getValue().done || !related.contains(each.getKey()));
  }

  public boolean haveChanged() {
    return readings.entrySet().stream().anyMatch(each -> !each.getValue().holds(each.getKey()));
  }
}
