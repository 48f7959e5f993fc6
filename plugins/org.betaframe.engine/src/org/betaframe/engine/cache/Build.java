package org.betaframe.engine.cache;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.betaframe.mechanics.model.Response;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.study.Study;

/**
 * Tells one build of the program from another by the content of its classes. It is the same for the
 * command line's jar and the workbench's bundles.
 */
public final class Build {
  private Build() {}

  /**
   * A digest of the engine, what it stands on, and the bundles of these classes. If they cannot be
   * read it matches no other.
   */
  public static String digest(Class<?>... others) {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      for (Class<?> type :
          Stream.concat(
                  Stream.of(Distribution.class, Response.class, Study.class, Build.class),
                  Stream.of(others))
              .toList()) {
        Map<String, Long> own = checksums(type);
        if (own.isEmpty()) {
          throw new IOException("no classes are beside " + type);
        }
        checksums.putAll(own);
      }
    } catch (IOException unreadable) {
      return UUID.randomUUID().toString();
    }
    return HexFormat.of().formatHex(ResultFolder.sha256(checksums.toString(), new byte[0]));
  }

  private static Map<String, Long> checksums(Class<?> type) throws IOException {
    String bundle = String.join("/", List.of(type.getName().split("\\.", -1)).subList(0, 3)) + "/";
    // The editor's services share the language's prefix, and bear on no result.
    Predicate<String> belongs = name -> name.startsWith(bundle) && !name.contains("/ide/");
    File source = source(type);
    Map<String, Long> checksums = new HashMap<>();
    if (source.isDirectory()) {
      try (Stream<Path> files = Files.walk(source.toPath().resolve(bundle))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CRC32 checksum = new CRC32();
          checksum.update(Files.readAllBytes(file));
          checksums.put(
              source.toPath().relativize(file).toString().replace('\\', '/'), checksum.getValue());
        }
      }
    } else {
      try (ZipFile jar = new ZipFile(source)) {
        jar.stream()
            .filter(entry -> !entry.isDirectory())
            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      }
    }
    checksums.keySet().removeIf(belongs.negate());
    return checksums;
  }

  private static File source(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    if (place == null || !place.getProtocol().equals("file")) {
      throw new IOException(type + " is not in a file");
    }
    try {
      return new File(new URI(place.toString()));
    } catch (URISyntaxException | IllegalArgumentException unescaped) {
      // Equinox leaves the blanks of a path as they are.
      return new File(place.getPath());
    }
  }
}
