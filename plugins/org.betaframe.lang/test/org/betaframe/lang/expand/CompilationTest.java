package org.betaframe.lang.expand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.study.Case;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.StaticSolver;
import org.betaframe.study.check.Limit;
import org.betaframe.study.value.Quantity;
import org.junit.jupiter.api.Test;

/** The compiler alone, with a catalogue of two entries and no engine. */
class CompilationTest {
  private record Guess() implements MethodSpec {
    @Override
    public String name() {
      return "guess";
    }
  }

  private static final Catalogue CATALOGUE =
      new Catalogue(
          List.of(
              Entry.of(
                  Kind.FUNCTION,
                  "twice",
                  "",
                  given -> given.quantity("x").times(Quantity.number(2)),
                  Parameter.of("x", Numeric.FORMULA, "")),
              Entry.of(
                  Kind.CHECK,
                  "limit",
                  "",
                  given -> Limit.of(given.formula("g")),
                  Parameter.of("g", Numeric.FORMULA, ""))),
          new Guess(),
          Map.of("library:constants", () -> "let g = 10  let weight(mass) = g * mass"));

  private static Compilation compile(String text, Map<String, String> overrides) {
    StaticSolver none =
        model -> {
          throw new AssertionError("there is no frame to solve");
        };
    return Compilation.of(CATALOGUE, none, "a.frame", file -> text, overrides, () -> false);
  }

  /** The first output of each case, by the case's label. */
  private static Map<String, Double> outputs(Compilation compilation) {
    assertThat(compilation.diagnostics()).isEmpty();
    Map<String, Double> values = new LinkedHashMap<>();
    compilation
        .study()
        .cases()
        .forEach(each -> values.put(each.label(), each.outputs().get(0).formula().atMean()));
    return values;
  }

  @Test
  void eachScenarioIsExpandedAtEachSweepPointWithItsOwnNames() {
    assertThat(
            outputs(
                compile(
                    "output y = twice(a) + n  let a = 1  sweep n = [10, 20]  scenario s for k of [3] { let a = k }",
                    Map.of())))
        .containsExactly(
            Map.entry("base, n = 10", 12.0),
            Map.entry("s[3], n = 10", 16.0),
            Map.entry("base, n = 20", 22.0),
            Map.entry("s[3], n = 20", 26.0));
  }

  @Test
  void usersNamesShadowTheCatalogueAndOverridesShadowTheText() {
    assertThat(
            outputs(
                compile(
                    "import \"library:constants\"  let twice(x) = 3 * x  let m = 1  output y = twice(weight(m))",
                    Map.of("m", "2"))))
        .containsValue(60.0);
  }

  @Test
  void everyFaultIsReportedOnceAtItsPlace() {
    Compilation compilation =
        compile(
            "let a = b\nlet b = a\nlet c = 1 m + 1 kN\noutput y = twise(1)\nscenario s { let d = 1 }",
            Map.of());
    assertThat(compilation.study()).isNull();
    assertThat(compilation.diagnostics())
        .extracting(each -> each.location().line())
        .containsExactly(1, 3, 4);
    assertThat(compilation.diagnostics().get(2).fix().replacement()).isEqualTo("twice");
  }

  @Test
  void caseIsMadeAgainWithAnotherValueOfOneLet() {
    Compilation compilation =
        compile(
            "let a = 2 kN  let b = twice(a)  sweep n = [1, 5]  check g = limit(n * b)", Map.of());
    assertThat(compilation.plainNumbers()).extracting(PlainNumber::name).containsExactly("a");
    Case changed =
        compilation.caseWith(
            compilation.study().cases().get(1), compilation.plainNumbers().get(0), 3000);
    assertThat(changed.checks().get(0).limit().margin().atMean()).isEqualTo(30_000);
  }
}
