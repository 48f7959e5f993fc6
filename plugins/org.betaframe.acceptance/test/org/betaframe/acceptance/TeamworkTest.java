package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.betaframe.api.Betaframe;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checking in CI, comparing with Git, and handing results to other programs. */
class TeamworkTest {
  private static final String STUDY =
      """
      import "data/loads.frame"
      let R1 = 8
      let R2 = 6
      check a = limit(R1 - S)
      check b = limit(R2 - S)
      target 3
      """;

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path study() throws IOException {
    write("data/loads.frame", "random S ~ normal(mean = 4, sd = 1)");
    return write("a.frame", STUDY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      check g = limit(4 - x) target 3                                    | 0
      check g = limit(2 - x) target 3                                    | 1
      check g = limit(9 - x) target 3 analysis a = monte_carlo(10000)    | 0
      check g = limit(9 - x) target 4 analysis a = monte_carlo(10000)    | 1
      check g = limit(1 + x^2) target 3                                  | 0
      check g = limit(1 + x^2) target 6                                  | 1
      check g = limit(1 + x^2)                                           | 3
      check g = limit(y)                                                 | 2
      """)
  void checkPassesOnlyWhatIsShownToMeetItsTarget(String text, int exit) throws IOException {
    assertThat(
            Run.of(
                    "check",
                    write("c.frame", "random x ~ normal(mean = 0, sd = 1) " + text).toString())
                .exit())
        .isEqualTo(exit);
  }

  @Test
  void junitReportHasATestForEachResultAndEachError() throws Exception {
    Path xml = folder.resolve("out.xml");
    Run run =
        Run.of(
            "check",
            study().toString(),
            write("<b>&.frame", "let a = \u0001").toString(),
            "--junit",
            xml.toString());
    var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(
            Stream.of("testsuite", "testcase", "failure", "error")
                .map(tag -> document.getElementsByTagName(tag).getLength()))
        .containsExactly(2, 3, 1, 1);
    assertThat(run.err()).contains("a.frame:5:7: error: b: β = 2.00, target 3.0");
  }

  @Test
  void diffRunsTheOldImportsAndLeavesTheWorkTreeAlone() throws IOException, GitAPIException {
    Path file = study();
    try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit()
          .setMessage("First")
          .setAuthor("Test", "test@example.org")
          .setCommitter("Test", "test@example.org")
          .setSign(false)
          .call();
      write("a.frame", "// only a comment\n" + STUDY.replace(" - ", "-"));
      assertThat(Run.of("diff", "HEAD", file.toString()).out()).contains("No change.");
      write("data/loads.frame", "random S ~ normal(mean = 5.5, sd = 1)");
      write("a.frame", STUDY.replace("R2 = 6", "R2 = 9") + "title \"a | <b>\"");
      Run run = Run.of("diff", "HEAD", file.toString(), "--format", "json", "--exit-code");
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.rows("inputs"))
          .extracting(row -> row.get("name").getAsString())
          .containsExactlyInAnyOrder("let R2", "random S", "title");
      assertThat(Run.number(run.result("check=a", "verdict=newly_missed"), "before.beta"))
          .isCloseTo(4, within(1e-6));
      assertThat(Run.number(run.result("check=b", "verdict=newly_met"), "change"))
          .isCloseTo(1.5, within(1e-6));
      assertThat(Run.of("diff", "HEAD", file.toString(), "--format", "markdown").out())
          .contains("| 4.00 | 2.50 | -1.50 | 3.0 | newly missed |", "a \\| &lt;b&gt;");
      assertThat(git.status().call().getModified()).containsOnly("a.frame", "data/loads.frame");
      assertThat(
              Run.of("diff", "HEAD", write("new.frame", STUDY).toString(), "--format", "json")
                  .rows("results", "before=null"))
          .hasSize(2);
      assertThat(Run.of("diff", "nowhere", file.toString()).err())
          .contains("has no revision 'nowhere'");
    }
  }

  @Test
  void csvKeepsTextInertAndSuitsBothKindsOfSpreadsheet() throws IOException {
    Path file =
        write(
            "c.frame",
            "random γ ~ normal(mean = 0, sd = 1)\ncheck g = limit(min(-γ + 2.5, 9 + γ))");
    assertThat(Run.of("run", file.toString(), "--format", "csv").out())
        .startsWith("\uFEFFkind,analysis,")
        .contains(",ok,2.5,", ",'-γ + 2.5,");
    assertThat(Run.of("run", file.toString(), "--format", "csv2").out()).contains(";ok;2,5;");
  }

  @Test
  void exportedScriptHoldsTheDesignPointAndKeepsTheTitleText() throws IOException {
    Path file = write("e.frame", "title \"\\\"); import os # \\\\\"\n" + LanguageTest.PORTAL);
    String script = Run.of("export", file.toString(), "--member", "B1_1").out();
    assertThat(script)
        .contains(
            "TITLE = \"\\\"); import os # \\\\\"\n",
            "\"-beamUniform\", -"
                + Run.number(Run.file(file).result("member=B1_1"), "designPoint.w"));
    assertThat(Run.of("export", file.toString(), "--scenario", "x").exit()).isEqualTo(2);
  }

  @Test
  void javaApiGivesTheResultsOfTheCommandLine() throws Exception {
    var results = Betaframe.study(study()).set("R2", "7.5").threads(1).run();
    assertThat(results.meetsTargets()).isTrue();
    assertThat(results.checks().get(1).beta().orElseThrow()).isCloseTo(3.5, within(1e-6));
    assertThat(results.checks().get(1).importance()).containsOnlyKeys("S");
    assertThatThrownBy(() -> Betaframe.study(write("bad.frame", "let a = b")).run())
        .hasMessageContaining("bad.frame:1:9: error: unknown name 'b'");
  }

  @Test
  void anInterruptEndsTheJavaApiBeforeTheStudyIsCompiled() throws Exception {
    // Compiling it to the end would give an InvalidStudyException.
    var tall =
        write("tall.frame", "grid(bays = 10, span = 4 m, storeys = 400, height = 3 m) let a = b");
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(() -> Betaframe.study(tall).run());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }
}
