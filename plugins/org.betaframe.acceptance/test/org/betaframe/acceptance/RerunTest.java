package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.JsonReport;
import org.betaframe.study.Scenario;
import org.betaframe.study.Study;
import org.betaframe.study.finding.Status;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run reuses what an edit left unchanged, and only that. */
class RerunTest {
  private static final String STUDY =
      """
      random E ~ lognormal(mean = 200 GPa, cov = 0.2)
      random R ~ normal(mean = 40 kN*m, cov = 0.1)
      let extra = 1 kN
      load force(x = extra) on N1_1
      correlate R, w = 0.1
      scenario sunk { settle N0_1 by 2 mm }
      analysis first = form()
      analysis crude = monte_carlo(500)
      output need = solve(beta(g, B1_1) >= 1, extra, 0 kN, 300 kN) on base
      """
          + LanguageTest.PORTAL.replace("200 GPa", "E").replace("60 kN*m", "R");

  private final StudyRunner runner = StudyRunner.onThreads(2).caching();

  private static Results run(String text, boolean longWork, StudyRunner runner) {
    Compilation compilation = StudyCompiler.compile("a.frame", file -> text, Map.of());
    return runner.withLongWork(longWork).run(compilation, Monitor.SILENT);
  }

  private static String json(Results results) throws IOException {
    StringWriter out = new StringWriter();
    JsonReport.write(List.of(results), List.of(), out);
    return out.toString();
  }

  @Test
  void longWorkWaitsForARequestAndIsKeptUntilItsInputChanges() {
    assertThat(run(STUDY, false, runner).deferred()).hasSize(1);
    assertThat(run(STUDY, false, runner).outputs().get(0).status()).isEqualTo(Status.NOT_RUN);
    assertThat(run(STUDY, true, runner).isPartial()).isFalse();
    assertThat(run(STUDY, false, runner).isPartial()).isFalse();
    Results moved = run("// a comment\ntarget 3\n" + STUDY, false, runner);
    assertThat(moved.deferred()).isEmpty();
    assertThat(moved.results())
        .allMatch(result -> result.check().location().line() == 17 && result.check().target() == 3);
    assertThat(run(STUDY.replace("2 mm", "3 mm"), false, runner).results())
        .filteredOn(result -> result.sampling() != null)
        .hasSize(4)
        .allMatch(result -> result.studyCase().scenario().equals(Scenario.BASE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lognormal    | gamma
      cov = 0.2    | cov = 0.3
      w = 0.1      | w = 0.2
      1 kN         | 9 kN
      x = extra    | y = extra
      on N1_1      | on N2_1
      base = fixed | base = pinned
      8000 cm      | 9000 cm
      (500)        | (500, 2)
      peak_moment  | max_moment
      form()       | sorm()
      let extra    | solver second_order() let extra
      """)
  void everyEditGivesWhatAFreshRunGives(String old, String edited) throws IOException {
    String plain = STUDY.replace("output need", "// ");
    String before = json(run(plain, true, runner));
    String text = plain.replace(old, edited);
    assertThat(json(run(text, true, runner)))
        .isEqualTo(json(run(text, true, StudyRunner.onThreads(2))))
        .isNotEqualTo(before);
  }

  @Test
  void cancelledRunEnds() {
    Study endless =
        StudyCompiler.compile("a.frame", file -> STUDY.replace("(500)", "(1e9)"), Map.of()).study();
    AtomicLong asked = new AtomicLong();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() > 20_000;
          }
        };
    assertThatThrownBy(() -> StudyRunner.onThreads(2).run(endless, impatient))
        .isInstanceOf(CancellationException.class);
  }
}
