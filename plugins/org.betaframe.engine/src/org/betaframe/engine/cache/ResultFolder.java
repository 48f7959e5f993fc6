package org.betaframe.engine.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Results on the disk, one to a file, named by a digest of the build and their key. Each file
 * starts with a checksum of its name and content, so one that is damaged, renamed or written by
 * another build is never used. Several processes may share the folder. A failure to read or write
 * costs only a rerun, and so is passed over.
 */
public final class ResultFolder {
  private static final String ENDING = ".result";
  private static final int CHECKSUM_BYTES = 32;
  private static final long LARGEST_FILE = 64L << 20;
  private static final long LARGEST_FOLDER = 256L << 20;

  private final Path folder;
  private final Supplier<String> build;
  private final AtomicBoolean pruned = new AtomicBoolean();

  /** {@code build} tells the program that finds the results from any other. */
  public ResultFolder(Path folder, Supplier<String> build) {
    this.folder = folder;
    this.build = build;
  }

  <T> @Nullable T read(String key, Class<T> type, List<Variable> variables) {
    byte[] content = read(key);
    try {
      return content == null ? null : new Codec(variables).decode(content, type);
    } catch (IOException malformed) {
      return null;
    }
  }

  public byte @Nullable [] read(String key) {
    String name = name(key);
    Path file = folder.resolve(name);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
        return null;
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
      byte[] checksum = in.readNBytes(CHECKSUM_BYTES);
      byte[] content = in.readAllBytes();
      if (!Arrays.equals(checksum, sha256(name, content))) {
        return null;
      }

      // What was used last is pruned last. A folder that cannot be written to is still of use.
      var unused = file.toFile().setLastModified(System.currentTimeMillis());
      return content;
    } catch (IOException damaged) {
      return null;
    }
  }

  void write(String key, Object found, List<Variable> variables) {
    try {
      write(key, new Codec(variables).encode(found));
    } catch (IOException notKept) {
      // The result is still in memory.
    }
  }

  public void write(String key, byte[] content) {
    String name = name(key);
    try {
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      whole.write(sha256(name, content));
      whole.write(content);
      Path draft = Files.createTempFile(Files.createDirectories(folder), "draft", ENDING);
      try {
        Files.write(draft, whole.toByteArray());
        Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      if (!pruned.getAndSet(true)) {
        prune();
      }
    } catch (IOException notKept) {
      // The result is still in memory.
    }
  }

  /** Deletes the files that were used longest ago, and only our own. */
  private void prune() throws IOException {
    record Entry(File file, long used) {}
    File[] files =
        folder
            .toFile()
            .listFiles((parent, name) -> name.matches("([0-9a-f]{64}|draft\\d+)\\" + ENDING));
    long size = 0;
    for (Entry entry :
        Stream.of(files == null ? new File[0] : files)
            .map(file -> new Entry(file, file.lastModified()))
            .sorted(Comparator.comparingLong(Entry::used).reversed())
            .toList()) {
      size += entry.file.length();
      if (size > LARGEST_FOLDER) {
        Files.deleteIfExists(entry.file.toPath());
      }
    }
  }

  private String name(String key) {
    return HexFormat.of().formatHex(sha256(build.get(), key.getBytes(UTF_8))) + ENDING;
  }

  static byte[] sha256(String head, byte[] body) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((head + "\n").getBytes(UTF_8));
      return digest.digest(body);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
