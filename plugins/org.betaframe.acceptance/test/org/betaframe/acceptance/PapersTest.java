package org.betaframe.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples against the papers' tables and an independent program. */
class PapersTest {
  private static List<String[]> table(String name) throws IOException {
    try (InputStream in = PapersTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    }
  }

  private static Run example(String name, String... options) {
    return Run.file(Run.EXAMPLES.resolve(name + ".frame"), options);
  }

  @Test
  void columnRemovalAgreesWithAnIndependentProgram() throws IOException {
    Run run = example("column-removal/four-storey");
    List<String[]> rows =
        table("column-removal-figures.csv").stream()
            .filter(row -> row[0].equals("4 normal"))
            .toList();
    Map<String, Double> betas =
        run.rows("results").stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("scenario").getAsString() + row.get("member").getAsString(),
                    row -> Run.number(row, "beta")));
    assertThat(rows)
        .hasSize(55)
        .allSatisfy(
            row ->
                assertThat(betas.get((row[1].isEmpty() ? "base" : "loss[C1_4]") + row[2]))
                    .as(row[1] + " " + row[2])
                    .isCloseTo(Double.parseDouble(row[4]), within(0.03)));
  }

  @Test
  void curvatureExplainsTheGapBetweenFormAndSampling() {
    Run run = example("column-removal/sampled", "--set", "samples=4000");
    Map<String, Double> betas =
        run.rows("results", "scenario=base").stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("analysis").getAsString() + row.get("member").getAsString(),
                    row -> Run.number(row, "beta")));
    assertThat(
            run.rows("results", "analysis=sampled").stream()
                .map(row -> row.get("member").getAsString()))
        .hasSize(28)
        .allSatisfy(
            member ->
                assertThat(betas.get("sampled" + member))
                    .isCloseTo(betas.get("second_order" + member), within(0.05)));
    assertThat(
            run.result("analysis=first_order", "scenario=base", "member=C1_2")
                .get("warnings")
                .toString())
        .contains("'sampled' disagrees");
  }

  @Test
  void reliabilityOfDesignedBeamsPeaksAtALowShareOfLiveLoad() {
    Run run =
        example(
            "nbr6118/reliability",
            "--set",
            "fck=50 MPa",
            "--set",
            "mu=0.15",
            "--set",
            "edition=2014");
    JsonObject peak =
        Collections.max(
            run.rows("results"), Comparator.comparingDouble(row -> Run.number(row, "beta")));
    assertThat(Run.number(peak, "sweep.chi")).isCloseTo(0.17, within(0.03));
    assertThat(run.rows("results")).hasSize(20).allMatch(row -> Run.number(row, "beta") > 3.8);
  }

  @Test
  void sevenDesignsAgreeWithAnIndependentProgram() {
    Run run = example("column-removal/designs");
    assertThat(
            List.of(
                "1 base 3.17 3.09 3.98",
                "1 external -3.60 -1.44 -2.24",
                "2 external 4.29 2.39 2.41",
                "1 internal -3.19 -2.56 -0.57",
                "4 internal 4.49 2.45 3.97",
                "5 base 3.12 2.60 3.45",
                "5 external -3.36 -1.85 2.19"))
        .allSatisfy(
            line -> {
              String[] row = line.split(" ", -1);
              List<String> kinds = List.of("beam", "external", "internal");
              kinds.forEach(
                  kind ->
                      assertThat(
                              run.output(
                                  "beta_" + kind, "sweep.design=" + row[0], "scenario=" + row[1]))
                          .isCloseTo(
                              Double.parseDouble(row[2 + kinds.indexOf(kind)]), within(0.01)));
            });
  }

  @Test
  void alternatePathDesignBridgesTheLostColumn() {
    Run run = example("column-removal/alternate-path");
    assertThat(run.output("beta_conditional", "scenario=loss[C1_4]")).isGreaterThan(1.28);
    assertThat(run.output("P_collapse"))
        .isCloseTo(
            2 * 5.5e-6 * Run.number(run.result("check=any_member", "scenario=loss[C1_4]"), "pf"),
            withinPercentage(1));
  }

  @Test
  void steelMatchesAllCellsOfMachadosTables() throws IOException {
    Map<List<Double>, List<Double>> ours =
        example("nbr6118/steel").rows("outputs").stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        Stream.of("edition", "h", "fck", "mu")
                            .map(name -> (double) (float) Run.number(row, "sweep." + name))
                            .toList(),
                    Collectors.mapping(row -> Run.number(row, "value"), Collectors.toList())));
    assertThat(table("machado-steel.csv"))
        .hasSize(90)
        .allSatisfy(
            row -> {
              List<Double> areas =
                  ours.get(
                      Stream.of(row)
                          .limit(4)
                          .map(cell -> (double) Float.parseFloat(cell))
                          .toList());
              assertThat(areas.get(0)).isCloseTo(Double.parseDouble(row[4]), within(0.006));
              assertThat(areas.get(1)).isCloseTo(Double.parseDouble(row[5]), within(0.006));
            });
  }

  /**
   * The values are SciPy's for equations 6 and 16, with the exact moments 11/104, 1/2 and 17/62.
   */
  @Test
  void bestFactorAndThresholdsOfTheSixSpanBeam() {
    Run run = example("risk/six-span-beam", "--set", "k=20");
    List<Double> exact = List.of(0.4438, 0.4804, 0.8230, 0.9361, 1.0366, 1.2410);
    List<JsonObject> rows = run.rows("outputs", "name=best");
    IntStream.range(0, exact.size())
        .forEach(
            i ->
                assertThat(Run.number(rows.get(i), "value")).isCloseTo(exact.get(i), within(2e-4)));
    assertThat(Run.number(rows.get(2), "minima.1.at.lambda")).isCloseTo(0.527, within(0.001));
    Run thresholds = example("risk/threshold");
    assertThat(thresholds.output("p_cornell", "sweep.k=20")).isCloseTo(0.0199915, within(2e-6));
    assertThat(thresholds.output("p_cornell", "sweep.k=10")).isCloseTo(0.0400873, within(2e-6));
  }

  @Test
  void settlementStudyRanksTheVariablesAsThePaperDoes() {
    Run run = example("settlements/four-storey", "--set", "samples=2000");
    JsonObject src = run.row("sensitivities", "method=src");
    assertThat(
            Stream.of("fc", "fy", "D", "L", "Er")
                .map(name -> Run.number(src, "src." + name + ".value")))
        .isSortedAccordingTo(Comparator.comparingDouble(Math::abs));
    assertThat(run.rows("results", "scenario=P2_50", "status=no_survivors")).isNotEmpty();
    assertThat(run.output("Dmu_mean", "scenario=P2_10"))
        .isGreaterThan(run.output("Dmu_mean", "scenario=P2_5"));
  }
}
