package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/**
 * Holds default FORM to sampling on studies that are drawn at random. For a long run, pass {@code
 * -Dstudies=900}, {@code -Dobserved=90}, {@code -Dsteel=300} or {@code -Dconcrete=300}, and perhaps
 * {@code -Dfirst} for other seeds.
 */
class FormAgainstSamplingTest {
  private static final double TOO_SAFE = 0.15;

  /** A first estimate that comes this near the limit is drawn again with many more samples. */
  private static final double DOUBT = 0.08;

  /** Below this β, Monte Carlo is quicker than subset simulation. */
  private static final double LIKELY = 2.5;

  @Test
  void noResultIsTooSafeWithoutSayingSoAndNoneLacksAnAnswer() {
    compare(RandomStudies::draw, Integer.getInteger("studies", 30));
  }

  @Test
  void steelCodesAreNotTooSafeEither() {
    compare(RandomStudies::drawSteel, Integer.getInteger("steel", 10));
  }

  @Test
  void concreteCodesAreNotTooSafeEither() {
    compare(RandomStudies::drawConcrete, Integer.getInteger("concrete", 6));
  }

  @Test
  void observationsChangeNoneOfThat() {
    String observed =
        "observe measured(error * fc / mean(fc), 1.05 * mean(error), sd = 0.04)\nobserve fy * error > 0.97 * mean(fy) * mean(error)\n";
    compare(
        seed ->
            (seed % 3 == 0
                    ? RandomStudies.drawConcrete(seed / 3)
                    : seed % 3 == 1
                        ? RandomStudies.draw(seed / 3 + 2)
                        : RandomStudies.drawSteel(seed / 3 + 2))
                + observed,
        Integer.getInteger("observed", 3));
  }

  private static void compare(LongFunction<String> studies, int count) {
    int first = Integer.getInteger("first", 0);
    List<String> faults = new ArrayList<>();
    int results = 0;
    int corrected = 0;
    double worst = 0;
    for (int seed = first; seed < first + count; seed++) {
      String text = studies.apply(seed);

      for (JsonObject row : Run.study(text).rows("results")) {
        results++;
        String check = row.get("check").getAsString();
        String where = "seed " + seed + ", " + check + " of " + row.get("member");
        if (!row.get("status").getAsString().matches("ok|no_failures")) {
          faults.add(where + " has no answer: " + row.get("reason"));
        } else if (!row.get("beta").isJsonNull()) {
          boolean warned = !Run.field(row, "betas.corrected").isJsonNull();
          corrected += warned ? 1 : 0;
          assertThat(!warned || row.has("warnings")).as(where).isTrue();
          double beta = Run.number(row, warned ? "betas.corrected" : "beta");
          double excess = beta - sampled(text, row, beta, 1);
          if (excess > DOUBT) {
            excess = beta - sampled(text, row, beta, 10);
          }
          worst = Math.max(worst, excess);
          if (excess > TOO_SAFE) {
            faults.add(where + " has β = " + beta + ", too high by " + excess);
          }
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d results, %d corrected, at most %.3f too high%n",
        results,
        corrected,
        worst);
    assertThat(results).isPositive();
    assertThat(faults).isEmpty();
  }

  /** The sampled β of one result alone, to about 0.04 / √effort; ∞ if no sample fails. */
  private static double sampled(String study, JsonObject form, double beta, int effort) {
    String member =
        form.get("member").isJsonNull() ? "" : ", members = " + form.get("member").getAsString();
    String method =
        Math.abs(beta) < LIKELY ? "monte_carlo(" + 15_000 * effort : "subset(" + 2_500 * effort;
    JsonObject row =
        Run.study(
                study
                    + "check alone = series("
                    + form.get("check").getAsString()
                    + member
                    + ")\nanalysis a = "
                    + method
                    + ", seed = "
                    + effort
                    + ") for alone")
            .result();
    assertThat(row.get("status").getAsString()).matches("ok|no_failures|no_survivors");
    return row.get("beta").isJsonNull() ? Double.POSITIVE_INFINITY : Run.number(row, "beta");
  }
}
