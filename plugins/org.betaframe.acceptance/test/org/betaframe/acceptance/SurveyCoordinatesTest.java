package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study says the same wherever its frame stands. */
class SurveyCoordinatesTest {
  /** Its loads and sections are placed by lengths, so they meet only if the spans are exact. */
  private static final String PORTAL =
      """
      random P ~ gumbel(mean = 40 kN, cov = 0.2)
      random fy ~ lognormal(mean = 400 MPa, cov = 0.07)
      random lean ~ normal(mean = 0 m, sd = 2 cm)
      material S = steel(fy)
      section s = steel_section(A = 54 cm^2, I = 8360 cm^4, Z = 628 cm^3, steel = S)
      node A = (east, north)
      node B = (east + 0.2 m - 0.2 m, north + 3.3 m)
      node C = (east + 6.2 m, north + 3.3 m)
      node D = (east + 6.2 m + lean, north)
      node E = (east + 6.2 m + 0.3 m * cos(0.4), north + 3.3 m + 0.3 m * sin(0.4))
      member left = frame(A, B)
      member girder = frame(B, C)
      member right = frame(D, C)
      member eave = frame(C, E)
      assign s to members
      support fixed on A
      support pinned on D
      load point(2 * P, at = 3.1 m) on girder
      load uniform(5 kN/m, to = 6.2 m) on girder
      load point(P / 4, at = 0.3 m) on eave
      load force(x = P / 2) on B
      output past = shear(girder, 0.5) as kN
      output tip = shear(eave, 1) as kN
      output sway = drift_utilisation(500)
      output buckling = critical_factor()
      output plastic = collapse_factor()
      check bending = limit(150 kN*m - peak_moment(girder))
      check lateral = drift(ratio = 200)
      """;

  private static String at(double east, double north) {
    return "let east = " + east + " m\nlet north = " + north + " m\n" + PORTAL;
  }

  private static String farAway(SplittableRandom random) {
    return at(
        Math.pow(10, random.nextDouble(5, 7)) * (random.nextBoolean() ? 1 : -1),
        Math.pow(10, random.nextDouble(5, 7)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void outputsAndReliabilityIndicesAreThoseAtTheOrigin(String solver) {
    String choice = "solver " + solver + "()\n";
    Run origin = Run.study(at(0, 0) + choice);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 6; i++) {
      Run far = Run.study(farAway(random) + choice);
      for (String name : List.of("past", "tip", "sway", "buckling", "plastic")) {
        double expected = origin.output(name);
        assertThat(far.output(name))
            .as(name)
            .isCloseTo(expected, within(1e-6 * Math.abs(expected)));
      }
      for (String check : List.of("check=bending", "check=lateral")) {
        assertThat(far.beta(check)).as(check).isCloseTo(origin.beta(check), within(1e-5));
      }
    }
  }

  private static Run cantileverWithItsOutlineAt(double offset) {
    return Run.study(
        "let o = "
            + offset
            + " m\n"
            + """
            section s = fib_section(x = [o, o + 20 cm, o + 20 cm, o], y = [o, o, o + 50 cm, o + 50 cm],
              bar_y = [o + 4 cm], bar_area = [8 cm^2], concrete = concrete(30 MPa), steel = steel(500 MPa))
            node A = (0 m, 0 m)
            node B = (3 m, 0 m)
            member M = frame(A, B, section = s)
            support fixed on A
            load force(y = 10 kN) on B
            output resistance = resisting_moment(s) as kN*m
            output lift = uy(B) as mm
            """);
  }

  @Test
  void aSectionIsTheSameWhereverItsOutlineIsDrawn() {
    Run origin = cantileverWithItsOutlineAt(0);
    Run far = cantileverWithItsOutlineAt(7_654_321.1);
    for (String name : List.of("resistance", "lift")) {
      double expected = origin.output(name);
      assertThat(far.output(name)).as(name).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
    }
  }

  @Test
  void theDrawingIsThatAtTheOrigin(@TempDir Path folder) throws IOException {
    String origin = drawing(folder, at(0, 0));
    assertThat(origin).contains("<svg");
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 6; i++) {
      assertThat(drawing(folder, farAway(random))).isEqualTo(origin);
    }
  }

  private static String drawing(Path folder, String text) throws IOException {
    Path study = Files.writeString(folder.resolve("portal.frame"), text);
    Path picture = folder.resolve("portal.svg");
    Files.deleteIfExists(picture);
    Run.of("draw", study.toString(), "-o", picture.toString());
    return Files.readString(picture);
  }
}
