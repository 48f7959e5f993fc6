package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The newer symbols, and the units in which results are shown. */
class UnitsTest {
  private static final double POUND = 4.4482216152605;
  private static final double FOOT = 0.3048;

  @Test
  void americanSymbolsAndYearsHaveTheirSizes() {
    Run run =
        Run.study(
            "output a = 2 kips + 500 lb  output b = 1 klf - 250 plf  output c = 150 pcf  output d = 3 ft*kips  output e = 10 mm / 0.1 mm/year as years");
    assertThat(run.output("a")).isCloseTo(2500 * POUND, within(1e-8));
    assertThat(run.output("b")).isCloseTo(750 * POUND / FOOT, within(1e-8));
    assertThat(run.output("c")).isCloseTo(150 * POUND / Math.pow(FOOT, 3), within(1e-8));
    assertThat(run.output("d")).isCloseTo(3000 * POUND * FOOT, within(1e-8));
    assertThat(run.output("e")).isCloseTo(100, within(1e-10));
  }

  @Test
  void usersNameWinsOverANewSymbolWhereverItIsDeclared(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("names.frame"), "let years = 5");
    Run run =
        Run.file(
            Files.writeString(
                folder.resolve("a.frame"),
                """
        import "names.frame"
        let f(lb) = 8 m / 2 m*lb
        let x = 1 m
        output a = 2 m*years  output b = f(3)  output c = 50 years as years  output d = x  output e = 1 ft*kips as ft*lb
        """),
            "--set",
            "x=3 m/years");
    assertThat(List.of(run.output("a"), run.output("b"), run.output("c"), run.output("d")))
        .containsExactly(10.0, 12.0, 50.0, 0.6);
    assertThat(run.output("e")).isCloseTo(1000, within(1e-9));
  }

  @Test
  void resultsAndDrawingsAreInTheUnitsOfTheStudy(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.frame"),
            """
        random w ~ normal(mean = 2 klf, cov = 0.1)
        node A = (0 ft, 0 ft)  node B = (20 ft, 0 ft)  support pinned on A  support roller on B
        member M = frame(A, B, steel_section(10 in^2, 500 in^4, 36 in^3, steel(50 ksi, 29000 ksi)))
        load uniform(w) on M
        check g = beam_bending() on M
        output peak = peak_moment(M)  output end = reaction_y(A)  output held = ux(A)
        """);
    assertThat(Run.of("run", file.toString()).out())
        .contains("MR = 150 kip*ft", "100 kip*ft", "20 kip", "0 in")
        .doesNotContain("kN");
    assertThat(Run.file(file).row("outputs", "name=peak").get("unit").getAsString())
        .isEqualTo("N*m");
    Path svg = folder.resolve("a.svg");
    Run.of("draw", file.toString(), "--layers", "loads,moment", "-o", svg.toString());
    assertThat(Files.readString(svg)).contains("2 klf", "M in kip·ft", ">100<");
  }
}
