package org.betaframe.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input gets a located error that says what to write, and never a stack trace. */
class BadInputTest {
  private static final String FRAME = LanguageTest.PORTAL.replace('\n', ' ') + "\n";

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("let a = 5 m + 3 kN", "1:9", "cannot add a force (kN) to a length (m)"),
        arguments("let a = b\nlet b = c\nlet c = a", "1:5", "a → b → c → a"),
        arguments("let f(x) = g(x)\nlet g(x) = f(x)\noutput y = f(1)", "1:5", "f → g → f"),
        arguments("let unused(x) = x + nothing", "1:21", "unknown name 'nothing'"),
        arguments("let span = 5,5 m", "1:12", "decimal comma; write 5.5"),
        arguments("random X ~ normal(mean = 10, cov = 0,1)", "1:36", "decimal comma; write 0.1"),
        arguments(
            "random X ~ normal(mean = 1,5 kN, cov = 0.1)", "1:26", "decimal comma; write 1.5"),
        arguments("sweep x = [0,5, 1,5]", "1:12", "decimal comma"),
        arguments(FRAME + "load uniform(2,5 kN/m) on beams", "2:14", "decimal comma; write 2.5"),
        arguments("let a = 1,250 kN", "1:9", "or 1250 if the comma marks thousands"),
        arguments("let a = 1 250 kN", "1:11", "without spaces"),
        arguments("let a = 5 KN", "1:11", "write 'kN'"),
        arguments("let a = 5 kNm", "1:11", "write 'kN*m'"),
        arguments("let a = 5 cm2", "1:11", "write 'cm^2'"),
        arguments("let a = 5 N/mm2", "1:13", "write 'mm^2'"),
        arguments("let a = 5 kN / mm", "1:16", "no spaces inside"),
        arguments("let a = (1 + 2) m", "1:17", "a unit can follow only a number"),
        arguments("let a = 1e999", "1:9", "too large"),
        arguments("let a = 1;", "1:10", "no terminator"),
        arguments("lett a = 1", "1:1", "did you mean 'let'?"),
        arguments("a = 1", "1:1", "write 'let a = …'"),
        arguments("let a =\nlet b = 2", "1:7", "not complete"),
        arguments("let a = (1 + 2\nlet b = 2", "1:14", "expected ')'"),
        arguments("scenario s {\nlet b = 2", "2:9", "expected '}'"),
        arguments("random X = normal(mean = 1, sd = 1)", "1:10", "random name ~"),
        arguments("title \"open", "1:7", "not closed"),
        arguments("let a = 1 /* open", "1:11", "never closed"),
        arguments("let a = 1\nlet a = 2", "2:5", "already declared (line 1)"),
        arguments("random X ~ normal(mean = 1, covv = 0.1)", "1:29", "did you mean 'cov'?"),
        arguments("random X ~ lognormal(mean = -1, sd = 1)", "1:12", "always positive"),
        arguments(
            "random X ~ normal(mean = 1, sd = 1)\nrandom Y ~ normal(mean = X, sd = 1)",
            "2:26",
            "cannot be random"),
        arguments(
            "random X ~ normal(mean = 1, sd = 1)\nrandom Y ~ normal(mean = 1, sd = 1)\ncorrelate X, Y = 1.5",
            "3:1",
            "between -1 and 1"),
        arguments("section s = elastic(E = 200, A = 1 m^2, I = 1 m^4)", "1:25", "add a unit"),
        arguments("output x = 1 m as kN", "1:19", "cannot give a length (m) in kN"),
        arguments("import \"missing.frame\"", "1:1", "no such file"),
        arguments("target 3 for nothing", "1:14", "unknown check"),
        arguments("analysis a = form() on nowhere", "1:24", "unknown scenario"),
        arguments("scenario a extends b {}\nscenario b extends a {}", "1:10", "a → b → a"),
        arguments("remove B1_1", "1:1", "belongs in a scenario"),
        arguments("grid(bays = 1, span = 1 m, storeys = 1, height = 1 m)", "1:1", "has no section"),
        arguments(FRAME + "load uniform(1 kN/m) on beams(storey = 9)", "2:25", "selects nothing"),
        arguments(FRAME + "load uniform(1 kN/m) on B7_1", "2:25", "the grid has no B7_1"),
        arguments(FRAME + "load uniform(1 kN/m) on N1_1", "2:6", "applies to members"),
        arguments(FRAME + "load force(x = ux(N1_1) * 1 kN/m) on N1_1", "2:16", "its own response"),
        arguments(
            FRAME + "node Z = (9 m, 9 m) load force(x = 1 kN) on Z",
            "2:45",
            "nothing carries this load"),
        arguments(FRAME + "scenario s { settle N1_1 by 1 mm }", "2:21", "no vertical support"),
        arguments(FRAME + "output x = peak_moment(it)", "2:24", "add 'on beams'"),
        arguments(FRAME + "output x = beta(g)", "2:12", "use min(…)"),
        arguments(FRAME + "check h = limit(beta(g, B1_1) - 3)", "2:11", "only an output can"),
        arguments(
            "sweep n = [100, 200]\nanalysis a = subset(samples = n)",
            "2:10",
            "cannot depend on a sweep"),
        arguments(
            "sweep a = range(0, 1, 999)\nsweep b = range(0, 1, 999)", "2:7", "the limit is 20000"),
        arguments(
            "grid(bays = 5000, span = 1 m, storeys = 5000, height = 1 m)",
            "1:1",
            "the limit is 20000"),
        arguments(
            FRAME.replace("storeys = 2", "storeys = 400")
                + "scenario l for c of columns { remove c }",
            "2:10",
            "members in all cases together"),
        arguments("let a = " + "[".repeat(9) + "1", "1:18", "not complete"),
        arguments(
            "let a = " + "(".repeat(5000) + "1" + ")".repeat(5000),
            "1:209",
            "more than 200 levels"),
        arguments("let a = " + "-".repeat(5000) + "1", "1:209", "more than 200 levels"),
        arguments("let a = " + "not ".repeat(5000) + "1", "1:809", "more than 200 levels"),
        arguments("let a = " + "2^".repeat(5000) + "1", "1:410", "more than 200 levels"),
        arguments("let a = " + "1+".repeat(50_000) + "1", "1:10010", "operations deep"),
        arguments("let a = [" + "1,".repeat(300_000) + "]", "1:200006", "too long"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void faultIsLocatedAndExplained(String study, String place, String message) {
    Run run = Run.study(study);
    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.err().lines().findFirst().orElseThrow())
        .contains(".frame:" + place + ": error: ", message);
    assertThat(run.rows("results")).isEmpty();
    assertThat(
            run.rows(
                "diagnostics", "severity=error", "line=" + place.substring(0, place.indexOf(':'))))
        .isNotEmpty();
  }

  @Test
  void independentFaultsAreAllReportedOnce() {
    assertThat(
            Run.study(
                    "let a = 1 m + 1\nlet b = a * 2\nlet c = nothing\nscenario s for x of [1, 2] {}")
                .rows("diagnostics"))
        .hasSize(2);
  }

  @Test
  void badUsageExitsWithTwo() {
    for (Run run :
        List.of(
            Run.of(),
            Run.of("run"),
            Run.of("frobnicate"),
            Run.of("run", "missing.frame"),
            Run.of("run", "."),
            Run.study("", "--threads", "0"),
            Run.study("let a = 1", "--set", "b=1"),
            Run.study("let a = 1", "--set", "a=1,5"),
            Run.study("let a = 1", "--set", "a=1 let b = 2"))) {
      assertThat(run.exit()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).isNotEmpty().doesNotContain("\tat ", "Exception");
    }
  }

  @Test
  void oversizedFileAndEndlessImportsAreRefused(@TempDir Path folder) throws IOException {
    assertThat(Run.study(" ".repeat(Limits.FILE_BYTES + 1)).err()).contains("limit of 4 MB");
    for (int i = 0; i <= Limits.FILES; i++) {
      Files.writeString(folder.resolve(i + ".frame"), "import \"" + (i + 1) + ".frame\"");
    }
    assertThat(Run.file(folder.resolve("0.frame")).err())
        .contains("199.frame:1:1: error: a study may have at most 200 files");
  }

  @Test
  void functionsThatDoubleTheirWorkAreStopped() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "let f" + (i + 1) + "() = f" + i + "() + f" + i + "()\n")
            .collect(joining());
    assertThat(Run.study(doubling + "let f0() = 1\noutput y = f60()").err())
        .contains("error: this takes more than 1000000 steps in one case");
  }

  @Test
  void formulaAtTheDepthLimitIsAnalysed() {
    StringBuilder study = new StringBuilder("random a0 ~ normal(mean = 0, sd = 1)\n");
    int links = Limits.DEPTH - 10;
    IntStream.range(0, links)
        .forEach(
            i -> study.append("let a").append(i + 1).append(" = a").append(i).append(" + 0.001\n"));
    assertThat(Run.study(study + "check g = limit(a" + links + ")").beta())
        .isCloseTo(0.001 * links, within(1e-6));
  }

  /** Each example is cut, spliced and sprinkled; the compiler may refuse, but not throw. */
  @Test
  void mutatedStudiesNeverCrash() throws IOException {
    List<String> texts = new ArrayList<>();
    for (String name :
        List.of(
            "column-removal/four-storey",
            "column-removal/alternate-path",
            "risk/six-span-beam",
            "settlements/four-storey")) {
      texts.add(Files.readString(Run.EXAMPLES.resolve(name + ".frame")));
    }
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "0", "-1", "1e308", "0/0", "[]", "\"", "/*", "²", "⁻", "m^", "m^999", "°", "it",
                "base", "beams", "nodes", "\uD800", "\0", "1,5", "[1, 2]", "\"x\""));
    StudyCompiler.catalogue().entries().forEach(entry -> pieces.add(entry.name()));
    SplittableRandom random = new SplittableRandom(Long.getLong("fuzz.seed", 1));
    int refused = 0;
    int rounds = Integer.getInteger("fuzz.rounds", 600);
    for (int round = 0; round < rounds; round++) {
      String text = texts.get(random.nextInt(texts.size()));
      List<Token> tokens = Tokens.of(text).stream().filter(token -> !token.isHidden()).toList();
      Token place = tokens.get(random.nextInt(tokens.size()));
      List<Token> alike = tokens.stream().filter(token -> token.kind() == place.kind()).toList();
      String piece =
          switch (random.nextInt(4)) {
            case 0 -> random.nextBoolean() ? "" : tokens.get(random.nextInt(tokens.size())).value();
            case 1 -> alike.get(random.nextInt(alike.size())).value();
            default -> pieces.get(random.nextInt(pieces.size()));
          };
      String mutant =
          text.substring(0, place.offset())
              + piece
              + (random.nextInt(20) == 0 ? "" : text.substring(place.end()));
      try {
        Compilation compilation = StudyCompiler.compile("a.frame", file -> mutant, Map.of());
        assertThat(compilation.occurrences()).allMatch(found -> found.location().length() >= 0);
        assertThat(compilation.study() == null)
            .isEqualTo(compilation.diagnostics().stream().anyMatch(Diagnostic::isError));
        refused += compilation.study() == null ? 1 : 0;
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError(
            "with '"
                + piece
                + "' for '"
                + place.value()
                + "' in: "
                + mutant
                    .lines()
                    .skip(text.substring(0, place.offset()).chars().filter(c -> c == '\n').count())
                    .findFirst()
                    .orElse(""),
            crash);
      }
    }
    assertThat(refused).isBetween(rounds / 2, rounds - 1);
  }

  @Test
  void anyTextAfterANumberIsAUnitOrAnError() {
    SplittableRandom random = new SplittableRandom(2);
    List<String> pieces =
        List.of(
            "m", "kN", "Pa", "K", "x", "*", "/", "^", "·", ".", "-", "2", "999", "²", "⁻", "%", "°",
            "(", " ", "e");
    Set<Integer> exits = new HashSet<>();
    for (int round = 0; round < 500; round++) {
      String unit =
          random
              .ints(1 + random.nextInt(6), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(joining());
      Compilation compilation =
          StudyCompiler.compile("a.frame", file -> "output x = 2 " + unit, Map.of());
      assertThat(compilation.study() == null)
          .as(unit)
          .isEqualTo(!compilation.diagnostics().isEmpty());
      exits.add(compilation.diagnostics().isEmpty() ? 0 : 2);
    }
    assertThat(exits).containsOnly(0, 2);
  }
}
