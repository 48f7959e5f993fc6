package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.util.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparing with Git across submodules, renames and links, and owning up to what is not known. */
class DiffTest {
  private static final String CHECK =
      "random S ~ normal(mean = 0, sd = 1)\ncheck g = limit(R - S)\n";

  @TempDir private Path folder;
  private Path work;

  @BeforeEach
  void createRepository() throws GitAPIException {
    work = folder.resolve("work");
    Git.init().setDirectory(work.toFile()).call().close();
  }

  private String write(String name, String text) throws IOException {
    Path file = work.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private static void commit(Path root) throws IOException, GitAPIException {
    try (Git git = Git.open(root.toFile())) {
      git.add().addFilepattern(".").call();
      git.commit()
          .setAll(true)
          .setMessage("Next")
          .setAuthor("Test", "test@example.org")
          .setCommitter("Test", "test@example.org")
          .setSign(false)
          .call();
    }
  }

  private static Run diff(String revision, String file) {
    return Run.of("diff", revision, file, "--format", "json", "--exit-code");
  }

  private static void assertMoved(Run run, double before, double now) {
    assertThat(Run.number(run.result(), "before.beta")).isCloseTo(before, within(1e-6));
    assertThat(Run.number(run.result(), "now.beta")).isCloseTo(now, within(1e-6));
  }

  /** At the tag "issued", lib/r.frame has R = 4; later the submodule moves on to R = 2. */
  private String studyOnSubmodule() throws Exception {
    Path origin = folder.resolve("origin");
    Git.init().setDirectory(origin.toFile()).call().close();
    write("../origin/r.frame", "let R = 4");
    write("../origin/own.frame", "import \"r.frame\"\n" + CHECK);
    commit(origin);
    String study = write("a.frame", "import \"lib/r.frame\"\n" + CHECK + "target 3");
    try (Git git = Git.open(work.toFile())) {
      git.submoduleAdd().setPath("lib").setURI(origin.toUri().toString()).call().close();
      commit(work);
      git.tag().setName("issued").setAnnotated(false).call();
    }
    write("lib/r.frame", "let R = 2");
    commit(work.resolve("lib"));
    return study;
  }

  @Test
  void aSubmoduleIsReadAtTheCommitThatTheOuterRevisionRecords() throws Exception {
    Run run = diff("issued", studyOnSubmodule());
    assertMoved(run, 4, 2);
    assertThat(run.exit()).isEqualTo(1);
    for (String revision : List.of("issued", "HEAD")) {
      assertMoved(diff(revision, work.resolve("lib/own.frame").toString()), 4, 2);
    }
    assertThat(Separate.run(work, "diff", "issued", "--format", "json").rows("results"))
        .extracting(row -> row.get("file").getAsString())
        .containsExactly("a.frame", "lib/own.frame");
    assertThat(Separate.run(work.resolve("lib"), "diff", "HEAD").out())
        .contains("No study has changed");
  }

  @Test
  void aSubmoduleThatWasRemovedIsStillRead() throws Exception {
    String study = studyOnSubmodule();
    FileUtils.delete(work.resolve("lib").toFile(), FileUtils.RECURSIVE);
    write("a.frame", "let R = 5\n" + CHECK);
    assertMoved(diff("issued", study), 4, 5);
  }

  @Test
  void aSubmoduleThatWasNeverFetchedIsAnError() throws Exception {
    studyOnSubmodule();
    Path clone = folder.resolve("clone");
    Git.cloneRepository()
        .setURI(work.toUri().toString())
        .setDirectory(clone.toFile())
        .call()
        .close();
    Run run = Separate.run(clone, "diff", "HEAD");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("the submodule lib lacks its commit");
    assertThat(run.out()).contains("Not compared").doesNotContain("No study has changed");
  }

  @Test
  void aRenamedStudyIsComparedWithItsFormerSelf() throws Exception {
    write("r.frame", "let R = 2");
    String old = write("old.frame", "import \"r.frame\"\n" + CHECK + "target 3");
    commit(work);
    Files.delete(Path.of(old));
    write("r.frame", "let R = 2.5");
    write("sub/new.frame", "import \"../r.frame\"\n" + CHECK + "target 3");
    Run run = Separate.run(work, "diff", "HEAD", "--format", "json", "--exit-code");
    assertMoved(run, 2, 2.5);
    assertThat(run.exit()).isZero();
    run.row("renames", "file=sub/new.frame", "before=old.frame");

    commit(work);
    String rewritten =
        write("sub/new.frame", "random T ~ normal(mean = 1, sd = 2)\ncheck g = limit(8 - T)");
    assertMoved(diff("HEAD~1", rewritten), 2, 3.5);
  }

  @Test
  void aLinkedFolderLeadsWhereItLedThen() throws Exception {
    write("one/r.frame", "let R = 4");
    write("two/r.frame", "let R = 2");
    Path link = Files.createSymbolicLink(work.resolve("data"), Path.of("one"));
    String study = write("a.frame", "import \"data/r.frame\"\n" + CHECK);
    commit(work);
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("two"));
    assertMoved(diff("HEAD", study), 4, 2);
  }

  @Test
  void whatCouldNotBeComparedIsNotCalledUnchanged() throws Exception {
    write("../r.frame", "let R = 4");
    String study = write("a.frame", "import \"../r.frame\"\n" + CHECK);
    commit(work);
    write("../r.frame", "let R = 2");
    for (Run run : List.of(Run.of("diff", "HEAD", study), Separate.run(work, "diff", "HEAD"))) {
      assertThat(run.out()).contains("r.frame is outside the repository").doesNotContain("No ");
    }
    diff("HEAD", study).row("diagnostics", "severity=warning");

    write("a.frame", "let a =");
    for (String format : List.of("table", "markdown")) {
      assertThat(Run.of("diff", "HEAD", study, "--format", format).out())
          .contains("Not compared: the study has errors.")
          .doesNotContain("No ");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      4 | let R = 3.5                       | 0 | unchanged
      4 | let R = 2                         | 1 | newly_missed
      2 | let R = 2                         | 1 | deleted_while_missed
      4 | let R = 2 analysis other = sorm() | 1 | newly_missed
      4 | let R = 2 output o = S analysis a = form() analysis b = sobol() | 1 | newly_missed
      4 | let R = 2 target 1.5              | 0 | unchanged
      """)
  void aDeletedTargetStillJudges(double before, String now, int exit, String verdict)
      throws Exception {
    String study = write("a.frame", CHECK + "target 3 let R = " + before);
    commit(work);
    write("a.frame", CHECK + now);
    Run run = diff("HEAD", study);
    assertThat(run.exit()).isEqualTo(exit);
    run.result("now.status=ok", "verdict=" + verdict);
  }
}
