package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.input.Fix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Legal text that is most likely a slip gets a warning at its place. */
class TrapsTest {
  private static final String VARIABLES =
      "random R ~ lognormal(mean = 200 kN, cov = 0.15) random S ~ gumbel(mean = 100 kN, cov = 0.2) check g = limit(R - S)\n";
  private static final String FRAME =
      "grid(bays = 1, span = 6 m, storeys = 2, height = 3 m) assign elastic(25 GPa, 0.1 m^2, 2e-3 m^4) to members\n";

  private static List<String> warnings(String text) {
    return Run.study(text).rows("diagnostics", "severity=warning").stream()
        .map(row -> row.get("line") + ": " + row.get("message").getAsString())
        .toList();
  }

  /** The text after the first quick fix. */
  private static String fixed(String text, Path folder) throws IOException {
    Fix fix =
        StudyCompiler.compile(
                Files.writeString(folder.resolve("a.frame"), text).toString(),
                Sources.DISK,
                Map.of())
            .diagnostics()
            .get(0)
            .fix();
    return text.substring(0, fix.location().offset())
        + fix.replacement()
        + text.substring(fix.location().offset() + fix.location().length());
  }

  @Test
  void nodeOnASpanIsNotJoinedToIt() {
    assertThat(warnings(FRAME + "node K = (3 m, 3 m) member post = frame(K, N2_1)"))
        .singleElement()
        .asString()
        .startsWith("2: node K lies on B1_1");
    assertThat(warnings(FRAME + "node K = (0 m, 1 m) support pinned on K"))
        .singleElement()
        .asString()
        .startsWith("2: node K lies on C1_1");
    assertThat(warnings(FRAME + "member tie = frame(N0_1, N2_1)"))
        .singleElement()
        .asString()
        .startsWith("2: node N1_1 lies on tie");
    assertThat(warnings(FRAME + "member a = frame(N0_1, N1_2) member b = frame(N0_2, N1_1)"))
        .isEmpty();
  }

  @Test
  void secondNodeAtOnePlaceCanBecomeAnotherNameForTheFirst(@TempDir Path folder)
      throws IOException {
    String text =
        FRAME
            + "node K = (6 m, 3 m)\nnode T = (8 m, 3 m) member arm = frame(K, T) load force(y = -1 kN) on T output m = moment(arm, 0)";
    assertThat(warnings(text))
        .singleElement()
        .asString()
        .startsWith("2: nodes N1_2 and K are at one place");
    Run mended = Run.study(fixed(text, folder));
    assertThat(mended.rows("diagnostics")).isEmpty();
    assertThat(mended.output("m")).isCloseTo(-2000, within(1e-6));
  }

  @Test
  void targetThatLooksLikeAProbabilityCanBecomeItsBeta(@TempDir Path folder) throws IOException {
    assertThat(fixed(VARIABLES + "target 1e-4", folder)).endsWith("target 3.72");
    assertThat(fixed(VARIABLES + "target 0.999", folder)).endsWith("target 3.09");
    assertThat(warnings(VARIABLES + "target 1.28 scenario s { target 0 }")).isEmpty();
  }

  @Test
  void checkOfAnotherScenarioIsMissedInASystemAndByATarget() {
    String other = VARIABLES + "scenario test { check ok = limit(170 kN - R) }\n";
    assertThat(warnings(other + "check both = parallel(g, ok)"))
        .singleElement()
        .asString()
        .startsWith("3: there is no check 'ok' in base");
    assertThat(warnings(other + "scenario s { target 3 for ok }"))
        .singleElement()
        .asString()
        .startsWith("3: this target judges nothing");
    assertThat(warnings(other + "target 3 for ok")).isEmpty();
  }

  @Test
  void overFreezesAVariableOnlyWhereItLeavesTheCase() {
    String other = VARIABLES + "scenario test { let x = 1 } let frozen = max(over(test, R))\n";
    assertThat(warnings(other + "check b = limit(0.9 * frozen - S)"))
        .singleElement()
        .asString()
        .startsWith("3: 'over'")
        .contains("holds R");
    assertThat(warnings(other + "output a = frozen check c = limit(max(over(test, 2 kN)) - S)"))
        .isEmpty();
    assertThat(warnings(VARIABLES + FRAME + "check d = limit(R - max(over(beams, S)))")).isEmpty();
  }

  /** Student's t with 4 degrees of freedom exceeds 3.8 / √1.2 with the probability 0.0128. */
  @Test
  void fitToFewValuesSaysWhatIsLeftOfABeta() {
    assertThat(warnings("random fy ~ fitted([392, 405, 381, 418, 399], family = lognormal)"))
        .singleElement()
        .asString()
        .contains("only 5 values")
        .contains("about 2.2;", "estimate = predictive");
    assertThat(warnings("random fy ~ fitted(range(380, 420, 40), family = normal)")).isEmpty();
  }

  @Test
  void solvePassesOverAPoleAndTellsOfAJump() {
    Run run =
        Run.study(
            """
        let x = 1
        output pole = solve(1 / (x - 2.5), vary = x, from = 1, to = 4.1)
        output halved = solve(1 / (x - 0.5), vary = x, from = 0, to = 12)
        output beyond = solve(1 / (x - 2.5) - 1, vary = x, from = 1, to = 4.1)
        output step = solve(if(x > 2, 1, -1), vary = x, from = 1, to = 4.1)
        output sign = solve(1 / (x - 2.5) > 0, vary = x, from = 1, to = 4.1)
        """);
    assertThat(run.rows("outputs", "status=not_converged"))
        .hasSize(2)
        .allMatch(row -> row.get("reason").getAsString().contains("pole"));
    assertThat(run.output("beyond")).isCloseTo(3.5, within(1e-6));
    assertThat(run.row("outputs", "name=step").get("warnings").toString()).contains("jumps");
    assertThat(run.output("sign")).isCloseTo(2.5, within(1e-6));
  }
}
