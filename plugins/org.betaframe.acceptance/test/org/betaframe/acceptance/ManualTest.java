package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.input.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual says what the product does. */
class ManualTest {
  private static final Path ROOT = Run.EXAMPLES.getParent();
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)( \\w+)?\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"));
        Stream<Path> examples = Files.walk(Run.EXAMPLES)) {
      return Stream.of(Stream.of(ROOT.resolve("README.md")), docs, examples)
          .flatMap(paths -> paths)
          .filter(path -> path.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  /**
   * A block marked "frame" is a study, and one marked "frame continued" adds to the one before. The
   * lines of a block marked "text output" are among those that the last study prints.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void snippetsRunAndLinksLeadSomewhere(Path page, @TempDir Path folder) throws IOException {
    String text = Files.readString(page);
    String study = "";
    String printed = "";
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      if (block.group(1).equals("frame")) {
        study = (block.group(2) == null ? "" : study) + block.group(3);
        Run run =
            Run.of("run", Files.writeString(folder.resolve("snippet.frame"), study).toString());
        assertThat(run.exit()).as("%s%n%s", run.err(), run.out()).isZero();
        printed = run.out();
      } else if (" output".equals(block.group(2))) {
        assertThat(printed).contains(block.group(3).lines().toList());
      }
    }
    assertThat(
            LINK.matcher(BLOCK.matcher(text).replaceAll("").replaceAll("`[^`]*`", ""))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void referenceIsTheCatalogueOfToday() throws IOException {
    assertThat(
            Files.readString(ROOT.resolve("docs/reference.md")).equals(Run.of("reference").out()))
        .as("docs/reference.md is current; run ./betaframe reference > docs/reference.md")
        .isTrue();
  }

  @Test
  void everyExampleCompiles() throws IOException {
    try (Stream<Path> files = Files.walk(Run.EXAMPLES)) {
      assertThat(files.map(Path::toString).filter(file -> file.endsWith(".frame")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(StudyCompiler.compile(file, Sources.DISK, Map.of()).diagnostics())
                      .noneMatch(Diagnostic::isError));
    }
  }
}
