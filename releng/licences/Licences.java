import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gathers the licence texts and notices of the bundles in a folder, and lists them in an index.
 *
 * <p>Usage: java Licences.java CHECKOUT BUNDLES OUTPUT
 */
final class Licences {
  private static final Pattern LEGAL =
      Pattern.compile(
          "(?i)about\\.html|(about_files|license)/.*|(META-INF/)?(licen[cs]e|notice|copying)[^/]*");

  private final Path checkout;
  private final Path output;
  private final List<List<String>> rules;

  private Licences(Path checkout, Path output) throws IOException {
    this.checkout = checkout;
    this.output = output;
    rules =
        Files.readAllLines(checkout.resolve("releng/licences/libraries.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> List.of(line.split(" +")))
            .toList();
  }

  public static void main(String[] arguments) throws IOException {
    Licences licences = new Licences(Path.of(arguments[0]), Path.of(arguments[2]));
    StringBuilder index = new StringBuilder("Each library, with its licence texts and notices.\n");
    try (Stream<Path> bundles = Files.list(Path.of(arguments[1]))) {
      for (Path bundle : bundles.sorted().toList()) {
        String name = bundle.getFileName().toString().replaceFirst("\\.jar$", "");
        if (!name.startsWith("org.betaframe.")) {
          index.append('\n').append(name).append('\n');
          for (String text : licences.gather(bundle, name.replaceFirst("_\\d+\\.\\d.*", ""))) {
            index.append("  ").append(text).append('\n');
          }
        }
      }
    }
    Files.writeString(licences.output.resolve("INDEX.txt"), index);
  }

  /** Returns what it wrote, relative to the output. */
  private List<String> gather(Path bundle, String name) throws IOException {
    List<String> rule =
        rules.stream().filter(each -> name.matches(each.get(0))).findFirst().orElse(List.of());
    List<String> written = new ArrayList<>();
    for (String text : rule.stream().skip(1).toList()) {
      String source = text.equals("EPL-2.0.txt") ? "LICENSE" : "releng/licences/texts/" + text;
      written.add(copy(checkout.resolve(source), text));
    }
    if (Files.isDirectory(bundle)) {
      written.addAll(own(bundle, name));
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
        written.addAll(own(jar.getPath("/"), name));
      }
    }
    if (rule.isEmpty() || written.isEmpty()) {
      throw new IOException("name the licence of " + name + " in releng/licences/libraries.txt");
    }
    return written;
  }

  private List<String> own(Path root, String name) throws IOException {
    List<String> written = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root, 2)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String inside = root.relativize(file).toString().replace('\\', '/');
        if (LEGAL.matcher(inside).matches()) {
          written.add(copy(file, name + "/" + inside.replaceFirst("^META-INF/", "")));
        }
      }
    }
    return written;
  }

  private String copy(Path file, String name) throws IOException {
    Path target = output.resolve(name);
    Files.createDirectories(target.getParent());
    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
    return name;
  }
}
