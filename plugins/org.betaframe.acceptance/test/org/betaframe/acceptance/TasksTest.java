package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.betaframe.application.Shipping;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.application.cluster.Shipment;
import org.betaframe.application.cluster.TaskCluster;
import org.betaframe.application.working.Glossary;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.schedule.Plan;
import org.betaframe.engine.schedule.Runner;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.engine.task.Procedure;
import org.betaframe.engine.task.TaskExecutor;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.CsvReport;
import org.betaframe.report.JsonReport;
import org.betaframe.report.TableReport;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.chart.Plots;
import org.betaframe.report.html.Dossier;
import org.betaframe.report.html.HtmlReport;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Results;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods as tasks that are plain data, whoever runs them. */
class TasksTest {
  private static final String STUDY =
      """
      random E ~ lognormal(mean = 200 GPa, cov = 0.1)
      random fy ~ lognormal(mean = 300 MPa, cov = 0.07)
      random w ~ gumbel(mean = 40 kN/m, cov = 0.2)
      grid(bays = 3, span = 6 m, storeys = 2, height = 3 m)
      assign steel_section(50 cm^2, 8000 cm^4, 600 cm^3, steel(fy, E)) to members
      load uniform(w) on beams
      check bending = beam_bending() on members
      check plain = limit(60 kN/m - w)
      """;

  /**
   * Runs the tasks of each round from the last to the first, each from scratch, as a stranger
   * would.
   */
  private static final class Backwards implements TaskExecutor {
    final AtomicInteger tasks = new AtomicInteger();

    @Override
    public <T extends Record, P extends Record> Function<List<T>, List<P>> open(
        Procedure<T, P> procedure,
        AnalysisInput input,
        PreparedCase prepared,
        Execution execution) {
      return round -> {
        Deque<P> partials = new ArrayDeque<>();
        for (int i = round.size() - 1; i >= 0; i--) {
          partials.addFirst(
              procedure
                  .worker(input, new PreparedCase(input.model()), execution)
                  .apply(round.get(i)));
          tasks.incrementAndGet();
        }
        return List.copyOf(partials);
      };
    }
  }

  /** A method that no report has heard of. */
  private record Tabulating() implements Method<BySlices.Slice, Findings>, BySlices {
    @Override
    public String name() {
      return "tabulating";
    }

    @Override
    public int sliceSize() {
      return 1;
    }

    @Override
    public Findings analyse(
        Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
      Exhibit exhibit =
          new Exhibit(
              "Ageing <i>",
              List.of(
                  new Exhibit.Column("year", Unit.ONE, List.of(1.0, 47.0)),
                  new Exhibit.Column(
                      "crack", Units.find("mm").orElseThrow(), List.of(0.00125, 0.00675))),
              true);
      return Findings.of(
          List.of(
              new Answer(
                  new Finding.Reliability(3, 0.00135, null),
                  1,
                  List.of(),
                  Basis.NONE.with(exhibit))));
    }
  }

  private static Compilation compile(String text) {
    return StudyCompiler.compile("a.frame", file -> text, Map.of());
  }

  private static String json(Results results) throws IOException {
    StringWriter out = new StringWriter();
    JsonReport.write(List.of(results), List.of(), out);
    return out.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form()",
        "sorm()",
        "fosm()",
        "monte_carlo(3000)",
        "monte_carlo(50000, cov = 0.1) for plain",
        "monte_carlo(1000, design = latin_hypercube)",
        "importance_sampling(300)",
        "subset(200)",
        "sobol(100)",
        "statistics(500)",
        "active_learning() for plain",
        "lifetime(years = 3, renewed = w, samples = 100) for plain",
        "turkstra([w], [5], 50) for plain",
        "form() for plain observe w * 1 m < fy * 2 cm^2"
      })
  void tasksGiveTheSameBytesInAnyOrderAndFromScratch(String method) throws IOException {
    Compilation compilation = compile(STUDY + "analysis a = " + method);
    Backwards backwards = new Backwards();
    Results results =
        Runner.run(
            compilation.study(),
            compilation.cases(),
            new Plan(1, true, null, backwards, true),
            Monitor.SILENT);
    assertThat(backwards.tasks).hasPositiveValue();
    assertThat(json(results))
        .isEqualTo(json(StudyRunner.onThreads(2).run(compilation, Monitor.SILENT)));
  }

  @Test
  void aNewMethodsOwnCurveReachesEveryReport() throws IOException {
    Case whole = compile(STUDY).study().cases().get(0);
    Results results =
        StudyRunner.onThreads(1)
            .run(Study.of(whole, whole.checks().subList(0, 1), new Tabulating()), Monitor.SILENT);
    assertThat(json(results).replaceAll("\\s+", " "))
        .contains("\"Ageing <i>\": { \"year\": [ 1.0, 47.0 ], \"crack\": [ 0.00125, 0.00675 ] }");
    StringWriter table = new StringWriter();
    TableReport.write(results, table);
    assertThat(table.toString()).contains("Ageing", "crack (mm)").containsPattern("47 +6.75");
    StringWriter csv = new StringWriter();
    CsvReport.write(List.of(results), false, csv);
    assertThat(csv.toString()).contains("exhibit.crack", "47.0,0.00675");
    assertThat(Plots.of(results.results().get(0))).extracting(Plot::title).contains("Ageing <i>");
    assertThat(
            HtmlReport.of(
                results,
                new Dossier(
                    "",
                    "",
                    "",
                    Map.of(),
                    Map.of(),
                    Map.of("a.frame", STUDY),
                    List.of(),
                    new Glossary(compile(STUDY)))))
        .contains("Ageing &lt;i&gt; of tabulating", "6.75")
        .doesNotContain("Ageing <i>");
  }

  /** Questions that closed over a compiler would differ between two compilations. */
  @Test
  void theQuestionsOfAStudyAreValues() {
    String text =
        "let R = 9 random S ~ normal(mean = 5, sd = 1) check g = limit(R - S) output b = beta(g) output r = solve(beta(g) - 3, R, 6, 12)";
    Function<Compilation, List<Operation>> questions =
        each ->
            each.study().cases().get(0).outputs().stream()
                .map(output -> output.formula().operation())
                .toList();
    assertThat(questions.apply(compile(text)))
        .hasSize(2)
        .hasOnlyElementsOfType(Operation.Pending.class)
        .isEqualTo(questions.apply(compile(text)));
  }

  /** Hands each task to one machine, which knows only the text. It stops after so many. */
  private static final class OneMachine implements TaskCluster {
    final AtomicInteger tasks = new AtomicInteger();
    private final TaskCluster.Machine machine = new Shipping();
    private final int most;

    OneMachine(int most) {
      this.most = most;
    }

    @Override
    public void run(
        Shipment shipment,
        List<byte[]> round,
        BiConsumer<Integer, byte[]> answers,
        Runnable stopIfCancelled)
        throws IOException {
      for (int i = round.size() - 1; i >= 0; i--) {
        if (tasks.incrementAndGet() > most) {
          throw new IOException("the machine is lost");
        }
        answers.accept(i, machine.answer(shipment, round.get(i), () -> false));
      }
    }

    @Override
    public void close() {}
  }

  @Test
  void aClusterThatKnowsOnlyTheTextGivesTheSameBytes(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("tests.csv"), "fy (MPa)\n310\n295\n");
    Files.writeString(folder.resolve("frame.frame"), STUDY);
    Path file =
        Files.writeString(
            folder.resolve("a.frame"),
            """
      import "frame.frame" import "./frame.frame"
      let R = 60 kN/m  let t = 0  let k = 1
      check worn = limit(k * R * (1 - t / 100) - w)
      scenario seen { observe measured(fy, "tests.csv", sd = 10 MPa) observe w * 1 m < fy * 2 cm^2 }
      analysis a = form()
      analysis b = monte_carlo(600)
      analysis c = lifetime(years = 2, renewed = w, age = t, samples = 100) on base for worn
      analysis d = turkstra([w], [5], 50) on base for worn
      analysis e = sobol(100) on base
      analysis f = statistics(200) for worn
      analysis g = subset(200) on base for worn
      analysis h = importance_sampling(200) on base for worn
      analysis i = active_learning() on base for worn
      output needed = solve(beta(worn) - 3, R, 50 kN/m, 120 kN/m) on base
      """);
    Compilation compilation =
        StudyCompiler.compile(file.toString(), Sources.DISK, Map.of("sweep k", "[1, 1.1]"));
    assertThat(compilation.study()).as("%s", compilation.diagnostics()).isNotNull();
    Files.delete(folder.resolve("tests.csv"));
    StudyRunner runner = StudyRunner.onThreads(2);
    assertThat(
            json(
                runner.run(
                    compilation,
                    new OneMachine(Integer.MAX_VALUE),
                    folder.resolve("cache"),
                    Monitor.SILENT)))
        .isEqualTo(json(runner.run(compilation, Monitor.SILENT)));
  }

  @Test
  void anInterruptedRunOnAClusterResumesWithItsMissingTasks(@TempDir Path folder)
      throws IOException {
    Compilation compilation = compile(STUDY + "analysis a = monte_carlo(2560) for plain");
    StudyRunner runner = StudyRunner.onThreads(1);
    assertThatThrownBy(() -> runner.run(compilation, new OneMachine(7), folder, Monitor.SILENT))
        .hasMessage("the machine is lost");
    OneMachine second = new OneMachine(Integer.MAX_VALUE);
    assertThat(json(runner.run(compilation, second, folder, Monitor.SILENT)))
        .isEqualTo(json(runner.run(compilation, Monitor.SILENT)));
    assertThat(second.tasks).hasValue(3);
  }

  @Test
  void theOrdinaryArchiveSaysWhatAClusterNeeds() {
    Run run = Run.study(STUDY, "--cluster", "local[2]");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("use betaframe-spark.zip");
  }
}
