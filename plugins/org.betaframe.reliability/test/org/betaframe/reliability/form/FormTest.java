package org.betaframe.reliability.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.reliability.Formula.independent;
import static org.betaframe.reliability.Formula.normals;
import static org.betaframe.reliability.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.betaframe.reliability.Benchmark;
import org.betaframe.reliability.Formula;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Gamma;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.distribution.Weibull;
import org.betaframe.reliability.joint.Correlation;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.RandomStream;
import org.junit.jupiter.api.Test;

class FormTest {
  private static Search search(JointDistribution joint, Formula whole, Formula... modes) {
    return Form.search(SearchProblem.of(joint, whole, List.of(modes))).governing();
  }

  private static Search.Found found(JointDistribution joint, Formula whole, Formula... modes) {
    Search search = search(joint, whole, modes);
    assertThat(search).isInstanceOf(Search.Found.class);
    return (Search.Found) search;
  }

  private static String reason(JointDistribution joint, Formula whole, Formula... modes) {
    Search search = search(joint, whole, modes);
    assertThat(search).isInstanceOf(Search.Failed.class);
    return ((Search.Failed) search).reason();
  }

  private static Search.Found least(JointDistribution joint, Formula... modes) {
    return found(
        joint, x -> Arrays.stream(modes).mapToDouble(m -> m.value(x)).min().orElseThrow(), modes);
  }

  @Test
  void resistanceMinusLoadHasCornellsIndexWhateverIsUnused() {
    Search.Found found =
        found(
            independent(Normal.of(200, 20), Gumbel.of(5, 1), Normal.of(100, 30)), x -> x[0] - x[2]);
    assertThat(found.beta()).isCloseTo(100 / Math.sqrt(1300), within(1e-8));
    assertThat(found.point().importance())
        .containsExactly(new double[] {4 / 13.0, 0, 9 / 13.0}, within(1e-8));
    assertThat(found.point().physical()[0]).isCloseTo(200 - 400 / 13.0, within(1e-6));
    assertThat(found.point().alpha()[2]).isPositive();
    // The search takes fewer than 8, and the audit one for each of its 18 rays.
    assertThat(found.evaluations()).isLessThan(8 + 18);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void betaIsNegativeWhenTheMedianFailsAndZeroOnTheSurface() {
    Search.Found failing = found(normals(1), x -> -2 - x[0]);
    assertThat(failing.beta()).isCloseTo(-2, within(1e-8));
    assertThat(failing.point().alpha()).containsExactly(1);
    assertThat(failing.point().standard()[0]).isCloseTo(-2, within(1e-8));
    assertThat(found(normals(2), x -> x[0] - x[1]).pf()).isEqualTo(0.5);
    assertThat(found(normals(2), x -> 1e-9 + x[0] - x[1]).beta()).isCloseTo(0, within(1e-6));
  }

  @Test
  void tailsHoldToBetaThirtyInEveryFamily() {
    for (Distribution law :
        List.of(
            Normal.of(10, 3),
            Lognormal.of(10, 3),
            Gumbel.of(10, 3),
            Gamma.of(10, 3),
            Weibull.of(10, 3),
            Exponential.of(3, 3))) {
      for (double u : new double[] {-30, -20, -8, -3.5, 3.5, 8, 20, 30}) {
        double threshold = law.fromStandardNormal(u);
        LimitState exceeds =
            new LimitState() {
              @Override
              public double value(double[] x) {
                return threshold - x[0];
              }

              @Override
              public double valueAndGradient(double[] x, double[] gradient) {
                gradient[0] = -1;
                return value(x);
              }
            };
        assertThat(Form.search(independent(law), exceeds))
            .as("%s at %s", law, u)
            .isInstanceOfSatisfying(
                Search.Found.class, found -> assertThat(found.beta()).isCloseTo(u, within(1e-5)));
      }
    }
  }

  @Test
  void correlatedLognormalsHaveTheirClosedFormInEitherOrder() {
    Distribution r = Lognormal.of(300, 45);
    Distribution s = Lognormal.of(100, 40);
    List<Correlation> half = List.of(new Correlation(0, 1, 0.5));
    double exact =
        Math.log(3 * Math.sqrt(1.16 / 1.0225))
            / Math.sqrt(Math.log(1.0225 * 1.16) - 2 * Math.log(1.03));
    Search.Found first = found(JointDistribution.of(List.of(r, s), half), x -> x[0] - x[1]);
    Search.Found second = found(JointDistribution.of(List.of(s, r), half), x -> x[1] - x[0]);
    assertThat(first.beta()).isCloseTo(exact, within(1e-6));
    assertThat(first.point().importance()[0])
        .isCloseTo(second.point().importance()[1], within(1e-4));
  }

  @Test
  void whatCannotFailHasNoBeta() {
    assertThat(reason(normals(1), x -> 1 + x[0] * x[0])).startsWith("no failure point found");
    assertThat(reason(normals(1), x -> Math.pow(x[0] - 3, 2))).startsWith("no failure point found");
    assertThat(reason(normals(1), x -> Math.exp(-x[0]))).startsWith("no failure point found");
    assertThat(reason(normals(2), x -> 5)).startsWith("no failure point found");
    assertThat(reason(independent(Lognormal.of(1, 0.3)), x -> x[0]))
        .startsWith("no failure point found");
    assertThat(reason(independent(Uniform.between(1, 2)), x -> x[0] - 1))
        .startsWith("no failure point found");
    assertThat(reason(independent(Uniform.between(3, 4), Uniform.between(1, 2)), x -> x[0] - x[1]))
        .startsWith("no failure point found");
  }

  @Test
  void otherDeadEndsAreToldApart() {
    assertThat(reason(normals(2), x -> -1 - x[0] * x[0])).contains("always fails");
    assertThat(reason(normals(1), x -> Double.NaN)).contains("cannot be evaluated at the median");
    assertThat(reason(normals(1), x -> 1 + Math.sqrt(2 - x[0]))).contains("cannot be evaluated");
    assertThat(reason(normals(1), x -> x[0] < 2 ? 1 : -1)).contains("oscillates");
    assertThat(reason(normals(1), x -> x[0] * x[0])).contains("does not change sign");
    assertThat(reason(normals(0), x -> 1)).contains("no random variable");
  }

  @Test
  void aDivisorThatPassesZeroBeforeTheDesignPointIsNotOverlooked() {
    // R/S − 1 is zero at β = 5.03, but negative wherever S is, from 3.33 on.
    assertThat(reason(independent(Lognormal.of(300, 30), Normal.of(100, 30)), x -> x[0] / x[1] - 1))
        .contains("3.3", "divisor");
  }

  @Test
  void allFourBranchesAreFoundWithOrWithoutModes() {
    List<LimitState> branches = Benchmark.fourBranches();
    for (List<LimitState> modes : List.of(branches, List.<LimitState>of())) {
      assertThat(
              Form.searchAll(SearchProblem.of(normals(2), Benchmark.FOUR_BRANCH.g(), modes))
                  .all()
                  .stream()
                  .mapToDouble(Search.Found::beta)
                  .toArray())
          .containsExactly(new double[] {3, 3, 3.5, 3.5}, within(1e-5));
    }
  }

  @Test
  void aParabolaHasTwoDesignPointsAndAPlaneOne() {
    // Der Kiureghian and Dakessian (1998), example 1.
    List<Search.Found> points =
        Form.searchAll(
                SearchProblem.of(
                    normals(2),
                    Formula.of(x -> 5 - x[1] - 0.5 * Math.pow(x[0] - 0.1, 2)),
                    List.of()))
            .all();
    assertThat(points.stream().mapToDouble(Search.Found::beta).toArray())
        .containsExactly(new double[] {2.906, 3.094}, within(1e-3));
    assertThat(
            Form.searchAll(SearchProblem.of(normals(5), Formula.of(x -> 3 - x[0]), List.of()))
                .all())
        .hasSize(1);
    assertThat(Form.searchAll(SearchProblem.of(normals(1), Formula.of(x -> 1), List.of())).all())
        .isEmpty();
  }

  @Test
  void theNearestSafePointGovernsAmongSeveral() {
    DesignPoints points =
        Form.searchAll(
            SearchProblem.of(normals(1), Formula.of(x -> (x[0] - 2) * (x[0] + 3)), List.of()));
    assertThat(points.all().stream().mapToDouble(Search.Found::beta).toArray())
        .containsExactly(new double[] {-2, -3}, within(1e-6));
  }

  @Test
  void cancellingPassesThrough() {
    assertThatThrownBy(
            () ->
                search(
                    normals(1),
                    x -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aLongTailedModeGovernsThoughItLooksSaferAtTheMedian() {
    Distribution load = Lognormal.of(1, 0.8);
    double capacity = load.fromStandardNormal(3);
    Search.Found found =
        least(independent(Normal.of(0, 1), load), x -> 3.5 - x[0], x -> capacity - x[1]);
    assertThat(found.mode()).isEqualTo(1);
    assertThat(found.beta()).isCloseTo(3, within(1e-6));
  }

  @Test
  void aModeThatHidesBehindALineOfSymmetryGoverns() {
    Search.Found found = least(normals(3), x -> 3 - x[2], x -> 10 - x[0] - 2 * x[1] * x[1]);
    assertThat(found.beta()).isCloseTo(Math.sqrt(4.9375), within(1e-6));
  }

  @Test
  void aVanishingStrengthIsFoundWhereItIsNearerThanTheLoad() {
    // The load alone has β = 6; the strength alone fails below 4, at 26/4.5 = 5.78.
    JointDistribution joint = independent(Normal.of(30, 4.5), Normal.of(0, 1));
    Formula steep = x -> 6 * (1 - Math.pow(4 / x[0], 5));
    assertThat(found(joint, x -> steep.value(x) - x[1]).beta()).isBetween(5.7, 5.78);
    assertThat(least(joint, x -> 6 - x[1], x -> steep.value(x) - 0.1 * x[1]).beta())
        .isBetween(5.7, 5.78);
  }

  @Test
  void theLowerIndexWinsATie() {
    assertThat(least(normals(2), x -> 3 + 1e-8 - x[0], x -> 3 - x[1]).mode()).isZero();
  }

  @Test
  void distantModesAreCheapAndSilent() {
    JointDistribution beam =
        independent(Lognormal.of(1, 0.1), Normal.of(100, 6), Normal.of(30, 3), Gumbel.of(15, 6));
    Formula hogging = x -> x[0] * x[1] - x[2] - x[3];
    Search.Found alone = least(beam, hogging);
    Search.Found all =
        least(
            beam,
            x -> x[0] * x[1] + x[2] + x[3],
            hogging,
            x -> x[0] * x[1] - 0.4 * (x[2] + x[3]),
            x -> x[0] * x[1] + 0.5 * x[3]);
    assertThat(all.mode()).isEqualTo(1);
    assertThat(all.beta()).isEqualTo(alone.beta());
    assertThat(all.warnings()).isEmpty();
    // The audit adds one for each of its 20 rays.
    assertThat(alone.evaluations()).isLessThanOrEqualTo(20 + 20);
    assertThat(all.evaluations() - alone.evaluations()).isLessThanOrEqualTo(10);
  }

  @Test
  void modesThatCannotFailDoNotSpoilTheResult() {
    Search.Found found = least(normals(2), x -> 1 + x[0] * x[0], x -> 0.5, x -> 3 - x[1]);
    assertThat(found.mode()).isEqualTo(2);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void skippingDistantModesNeverChangesTheLeastBeta() {
    JointDistribution joint =
        independent(
            Lognormal.of(1, 0.15),
            Normal.of(1, 0.1),
            Gumbel.of(1, 0.4),
            Gamma.of(1, 0.55),
            Lognormal.of(1, 0.8),
            Weibull.of(1, 0.2));
    RandomStream random = new RandomStream(1, 0);
    for (int problem = 0; problem < 300; problem++) {
      Formula[] modes = new Formula[4];
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < modes.length; k++) {
        double[] load = DoubleStream.generate(random::normal).limit(6).toArray();
        double strength = 3 + 15 * random.uniform();
        modes[k] = x -> strength * x[0] * x[1] - dot(load, x) - 0.1 * load[0] * x[2] * x[3];
        if (Form.searchAll(SearchProblem.of(joint, modes[k], List.of())).governing()
            instanceof Search.Found alone) {
          least = Math.min(least, alone.beta());
        }
      }
      assertThat(least(joint, modes).beta())
          .as("problem %d", problem)
          .isCloseTo(least, within(1e-5));
    }
  }

  @Test
  void aFailingMedianGivesTheMostNegativeMode() {
    Search.Found found = least(normals(2), x -> -1 - x[0], x -> 4 - x[0], x -> -2 - x[1]);
    assertThat(found.mode()).isEqualTo(2);
    assertThat(found.beta()).isCloseTo(-2, within(1e-6));
  }

  @Test
  void modesThatTheWholeDoesNotBearOutAreSetAside() {
    Formula a = x -> 3 - x[0];
    Formula b = x -> 4 - x[1];
    Search.Found parallel = found(normals(2), x -> Math.max(a.value(x), b.value(x)), a, b);
    assertThat(parallel.mode()).isEqualTo(-1);
    assertThat(parallel.beta()).isCloseTo(5, within(1e-5));
    assertThat(parallel.warnings()).singleElement().asString().contains("corner");
    assertThat(found(normals(2), a, x -> -1 - x[0], b).beta()).isCloseTo(3, within(1e-6));
    assertThat(found(normals(2), x -> Math.min(3 - x[0], 10 - 5 * x[0]), a).beta())
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void aNearerModeWithoutADesignPointIsNotIgnored() {
    Formula smooth = x -> 4 - x[0];
    Formula jump = x -> x[1] < 2 ? 5 : -1;
    assertThat(reason(normals(2), x -> Math.min(smooth.value(x), jump.value(x)), smooth, jump))
        .contains("oscillates");
  }
}
