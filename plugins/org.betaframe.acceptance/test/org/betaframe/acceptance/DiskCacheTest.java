package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.finding.Status;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Long results on the disk, and runs that overlap. */
class DiskCacheTest {
  private static final String STUDY =
      """
      let r = 9
      random R ~ lognormal(mean = r, cov = 0.1)
      random S ~ gumbel(mean = 5, cov = 0.2)
      check g = limit(R - S)
      target 3
      analysis quick = form()
      analysis crude = monte_carlo(samples = 20000)
      analysis aimed = importance_sampling(samples = 500)
      analysis shares = sobol(samples = 256)
      output needed = solve(beta(g, analysis = quick) >= 3, vary = r, from = 5, to = 30)
      """;

  @TempDir Path folder;

  private Compilation compile(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("a.frame"), text);
    Compilation compilation = StudyCompiler.compile(file.toString(), Sources.DISK, Map.of());
    assertThat(compilation.study()).as("%s", compilation.diagnostics()).isNotNull();
    return compilation;
  }

  private StudyRunner runner() {
    return StudyRunner.onThreads(1).caching(folder.resolve("cache"));
  }

  /** What a new process knows without doing any long work. */
  private Results recalled(String text) throws IOException {
    return runner().withLongWork(false).run(compile(text), Monitor.SILENT);
  }

  private List<Path> kept() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void longResultsComeBackWholeAfterACommentButNotAfterAChange() throws IOException {
    Run plain = Run.study(STUDY);
    Path file = Path.of(compile(STUDY).files().get(0));
    String[] option = {"--cache-dir", folder.resolve("cache").toString()};
    Run first = Run.file(file, option);
    assertThat(kept()).hasSize(4);
    assertThat(Run.file(file, option).out()).isEqualTo(first.out());
    assertThat(first.beta("analysis=crude")).isEqualTo(plain.beta("analysis=crude"));

    assertThat(recalled("// checked\n" + STUDY.replace("= 9", "= 9 // kN")).isPartial()).isFalse();
    Results changed = recalled(STUDY.replace("0.2", "0.21"));
    assertThat(changed.deferred()).hasSize(3);
    assertThat(changed.outputs().get(0).status()).isEqualTo(Status.NOT_RUN);
  }

  @Test
  void aFileThatIsDamagedOrBelongsToAnotherKeyIsIgnored() throws IOException {
    runner().run(compile(STUDY), Monitor.SILENT);
    List<Path> files = kept();
    byte[] flipped = Files.readAllBytes(files.get(0));
    Files.write(files.get(1), flipped);
    flipped[flipped.length / 2] ^= 1;
    Files.write(files.get(0), flipped);
    Files.write(files.get(2), Arrays.copyOf(Files.readAllBytes(files.get(2)), 40));
    Files.writeString(files.get(3), "");
    Results results = recalled(STUDY);
    assertThat(results.deferred()).hasSize(3);
    assertThat(results.outputs().get(0).status()).isEqualTo(Status.NOT_RUN);

    runner().run(compile(STUDY), Monitor.SILENT);
    assertThat(recalled(STUDY).isPartial()).isFalse();
  }

  @Test
  void aFolderThatCannotBeMadeCostsOnlyAWarning() throws IOException {
    Path file = Path.of(compile(STUDY).files().get(0));
    Run run = Run.file(file, "--cache-dir", file.resolve("below").toString());
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("no result will be kept");
  }
}
