package org.betaframe.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.study.unit.Figures;
import org.junit.jupiter.api.Test;

/** The sets of combinations, against factors worked out by hand. */
class CodeCombinationsTest {
  private static final String LOADS =
      "let G = 1  let Q = 1  let W = 1  let S = 1  let R = 1  let A = 1\n";

  /** Each combination as its factors on these loads, such as "1.35 1.5 -0.9". */
  private static List<String> factors(String combinations, String... loads) {
    StringBuilder text = new StringBuilder(LOADS + "let all = " + combinations + "\n");
    int count = (int) Run.study(text + "output n = count(all)").output("n");
    for (int i = 1; i <= count; i++) {
      for (String load : loads) {
        text.append("output ")
            .append(load)
            .append('_')
            .append(i)
            .append(" = under(all[")
            .append(i)
            .append("], ")
            .append(load)
            .append(")\n");
      }
    }
    Run run = Run.study(text.toString());
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i ->
                Stream.of(loads)
                    .map(load -> Figures.significant(run.output(load + "_" + i), 5))
                    .collect(joining(" ")))
        .toList();
  }

  @Test
  void equation610LetsEachLoadLeadAndDropsWhatIsFavourable() {
    assertThat(factors("en1990_ultimate(G, Q, W)", "G", "Q", "W"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("1.35 ", "1 ")
                .flatMap(
                    dead ->
                        Stream.of(
                                "1.5 0.9",
                                "1.5 -0.9",
                                "1.5 0",
                                "1.05 1.5",
                                "1.05 -1.5",
                                "0 1.5",
                                "0 -1.5",
                                "0 0")
                            .map(rest -> dead + rest))
                .toList());
  }

  @Test
  void equations610aAndBShareTheFullFactors() {
    assertThat(factors("en1990_ultimate(G, snow = S, equation = pair)", "G", "S"))
        .containsExactlyInAnyOrder(
            "1.35 0.75", "1.35 0", "1 0.75", "1 0", "1.1475 1.5", "1.1475 0", "1 1.5");
  }

  @Test
  void roofLoadNeverActsWithSnow() {
    assertThat(
            factors(
                "[en1990_ultimate(G, snow = S, roof = R), asce7_strength(G, snow = S, roof = R)]",
                "S",
                "R"))
        .contains("1.5 0", "0 1.5", "1.6 0", "0 1.6")
        .allMatch(pair -> pair.startsWith("0 ") || pair.endsWith(" 0"));
  }

  @Test
  void accidentalAndServiceCombinationsTakeTheFactorsOfTheCategory() {
    assertThat(
            factors(
                "en1990_accidental(G, Q, W, accident = A, category = shop, sides = one)",
                "G",
                "A",
                "Q",
                "W"))
        .containsExactlyInAnyOrder("1 1 0.7 0", "1 1 0.6 0.2", "1 1 0 0.2", "1 1 0 0");
    assertThat(factors("en1990_service(G, Q, snow = S)", "Q", "S"))
        .containsExactlyInAnyOrder("1 0.5", "1 0", "0.7 1", "0 1", "0 0");
    assertThat(
            factors(
                "en1990_service(G, Q, snow = S, site = high, category = storage, kind = quasi_permanent)",
                "Q",
                "S"))
        .containsExactlyInAnyOrder("0.8 0.2", "0.8 0", "0 0.2", "0 0");
  }

  @Test
  void asce7HasUpliftAndWindFromEitherSide() {
    assertThat(factors("asce7_strength(G, Q, W)", "G", "Q", "W"))
        .containsExactlyInAnyOrder(
            "1.4 0 0",
            "1.2 1.6 0",
            "1.2 0 0",
            "1.2 1 1",
            "1.2 1 -1",
            "1.2 0 1",
            "1.2 0 -1",
            "0.9 0 1",
            "0.9 0 -1",
            "0.9 0 0");
    assertThat(factors("asce7_allowable(G, Q, W, S)", "G", "Q", "W", "S"))
        .contains(
            "1 1 0 0", "1 0 0 1", "1 0.75 0 0.75", "1 0 -0.6 0", "1 0.75 0.45 0.75", "0.6 0 0.6 0");
    assertThat(factors("asce7_extraordinary(G, Q, W)", "G", "Q", "W"))
        .containsExactlyInAnyOrder("1.2 0.5 0", "1.2 0 0", "0.9 0.5 0", "0.9 0 0");
  }

  @Test
  void loadOfTwoKindsIsAnError() {
    assertThat(Run.study(LOADS + "let all = en1990_ultimate(G, Q, snow = Q)").err())
        .contains(":2:40: error: 'Q' is given as two kinds");
  }
}
