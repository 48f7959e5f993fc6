package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Floors, faces and lost columns. */
class BuildingTest {
  private static final String SECTION =
      "section s = elastic(E = 30 GPa, G = 12 GPa, A = 0.1 m^2, I = 2e-3 m^4, I_weak = 1e-3 m^4, J = 1e-3 m^4)\nassign s to members\n";
  private static final String GRID =
      SECTION
          + "grid(span = [6 m, 6 m, 7 m, 5 m], storeys = 3, height = 3 m, depth = [4 m, 5 m])\n";

  /** What a beam carries is the difference of its end shears. */
  private static final String CARRIED =
      """
      output carried = shear(it, 0) - shear(it, 1) on beams
      output weight = sum(over(nodes(level = 0), reaction_y(it)))
      """;

  @Test
  void aTwoWayFloorLoadsItsBeamsByTrianglesAndTrapezoids() {
    Run run =
        Run.study(
            GRID
                + CARRIED
                + """
        scenario both { load floor_load(10 kPa) on beams(storey = 1) }
        scenario one { load floor_load(10 kPa, spans = z) on beams(storey = 1) }
        scenario broken extends both { remove B1_1_1 }
        """);
    assertThat(run.output("carried", "scenario=both", "member=G1_1_1"))
        .isCloseTo(40e3, within(1e-3));
    assertThat(run.output("carried", "scenario=both", "member=B1_1_2"))
        .isCloseTo(80e3 + 87.5e3, within(1e-3));
    assertThat(run.output("carried", "scenario=one", "member=G1_1_1")).isCloseTo(0, within(1e-3));
    assertThat(run.output("carried", "scenario=one", "member=B1_1_2"))
        .isCloseTo(270e3, within(1e-3));
    for (String scenario : List.of("both", "one", "broken")) {
      assertThat(run.output("weight", "scenario=" + scenario))
          .isCloseTo(24 * 9 * 1e4, withinPercentage(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theSharesOfAnIrregularSlopingPanelAddUpToItsPlan(int seed) {
    Random random = new Random(seed);
    int corners = 2 + seed;
    double[] angles =
        IntStream.range(0, corners)
            .mapToDouble(i -> 2 * Math.PI * (i + random.nextDouble(0.6)) / corners)
            .toArray();
    StringBuilder text = new StringBuilder(SECTION);
    double area = 0;
    for (int i = 0; i < corners; i++) {
      int next = (i + 1) % corners;
      area += 12.5 * Math.sin(angles[next] - angles[i]);
      text.append(
          "node P%s = (%s m, %s m, %s m)\n"
              .formatted(i, 5 * Math.cos(angles[i]), Math.cos(angles[i]), 5 * Math.sin(angles[i])));
      text.append(
          "member M%s = frame(P%s, P%s)\n"
              .formatted(i, i % 2 == 0 ? i : next, i % 2 == 0 ? next : i));
    }
    Run run =
        Run.study(
            text
                + """
        support fixed on nodes
        load floor_load(1 kPa) on members
        load floor_load(2 kPa, spans = x) on members
        output weight = sum(over(nodes, reaction_y(it)))
        """);
    assertThat(run.output("weight")).isCloseTo(3e3 * area, withinPercentage(1e-4));
  }

  @Test
  void aFloorWithACornerThatPointsInwardsIsRefused() {
    assertThat(
            Run.study(
                    GRID
                        + "load floor_load(1 kPa) on [B1_1_1, B1_2_1, G1_3_1, B1_2_2, G1_2_2, B1_1_3, G1_1_1, G1_1_2]")
                .out())
        .contains("the panel at node N1_2_2 has a corner that points inwards");
  }

  @Test
  void windPushesInwardsOnEveryFaceByItsArea() {
    Run run =
        Run.study(
            GRID
                + """
        scenario left { load wind_load(1 kPa) on nodes(line = 1) }
        scenario right { load wind_load(1 kPa) on nodes(line = 5) }
        scenario front { load wind_load(1 kPa) on nodes(row = 3) }
        output x = sum(over(nodes(level = 0), reaction_x(it)))
        output z = sum(over(nodes(level = 0), reaction_z(it)))
        output top = sum(over(columns(storey = 3), shear(it, 0)))
        """);
    assertThat(run.output("x", "scenario=left")).isCloseTo(-81e3, within(1e-3));
    assertThat(run.output("top", "scenario=left")).isCloseTo(13.5e3, within(1e-3));
    assertThat(run.output("x", "scenario=right")).isCloseTo(81e3, within(1e-3));
    assertThat(run.output("z", "scenario=front")).isCloseTo(216e3, within(1e-3));
  }

  @Test
  void theAlternatePathLosesFourColumnsAndDoublesTheBaysAboveEach() {
    Run run =
        Run.study(
            GRID
                + CARRIED
                + """
        load floor_load(10 kPa) on beams
        scenario loss for c of key_columns(2) { remove suddenly(c) }
        """);
    Map<String, Double> bays =
        Map.of("C2_1_3", 6 * 5.0, "C2_3_3", 13 * 5.0, "C2_1_2", 6 * 9.0, "C2_3_2", 13 * 9.0);
    assertThat(run.rows("outputs", "name=weight")).hasSize(5);
    bays.forEach(
        (column, area) ->
            assertThat(run.output("weight", "scenario=loss[" + column + "]"))
                .isCloseTo(1e4 * (3 * 216 + 2 * area), withinPercentage(1e-5)));
  }

  @Test
  void aSuddenLossIncreasesLineLoadsInAPlaneFrameToo() {
    Run run =
        Run.study(
            SECTION
                + CARRIED
                + """
        grid(bays = 4, span = 5 m, storeys = 2, height = 3 m)
        load uniform(10 kN/m) on beams
        load force(y = -1 kN) on nodes(level = 2)
        scenario loss for c of key_columns(1) { remove suddenly(c, 1.5) }
        """);
    assertThat(run.output("weight", "scenario=loss[C1_1]")).isCloseTo(405e3 + 50.5e3, within(1e-3));
    assertThat(run.output("weight", "scenario=loss[C1_3]"))
        .isCloseTo(405e3 + 100.5e3, within(1e-3));
  }

  @Test
  void aBayReachesToTheNextColumnPastSecondaryBeams() {
    Run run =
        Run.study(
            SECTION
                + """
        grid(bays = 4, span = 3 m, storeys = 1, height = 3 m, depth = 5 m)
        load floor_load(1 kPa) on beams
        output weight = sum(over(nodes(level = 0, line = [3, 4, 5]), reaction_y(it))) + reaction_y(N0_1_2)
        scenario loss { remove columns(line = 2)  remove suddenly(C1_1_1) }
        """);
    assertThat(run.output("weight", "scenario=loss")).isCloseTo(90e3, within(0.1));
  }
}
