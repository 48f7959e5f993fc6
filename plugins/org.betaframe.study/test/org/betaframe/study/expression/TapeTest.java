package org.betaframe.study.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Tapes against the formulas that they flatten, on formulas that are drawn at random. */
class TapeTest {
  private static final int VARIABLES = 3;
  private static final List<Arithmetic> BINARY =
      List.of(
          Arithmetic.ADD, Arithmetic.SUBTRACT, Arithmetic.MULTIPLY, Arithmetic.MIN, Arithmetic.MAX);
  private static final List<Arithmetic> OF_A_FRACTION =
      List.of(
          Arithmetic.NEGATE,
          Arithmetic.SQRT,
          Arithmetic.EXP,
          Arithmetic.LOG,
          Arithmetic.LOG10,
          Arithmetic.SIN,
          Arithmetic.COS,
          Arithmetic.TAN,
          Arithmetic.ASIN,
          Arithmetic.ACOS,
          Arithmetic.ATAN,
          Arithmetic.PHI,
          Arithmetic.PHI_INVERSE);

  private final SplittableRandom random = new SplittableRandom(1);

  /** Its variables have the point's values as their means. */
  private Expr draw(int depth, double[] point) {
    if (depth == 0) {
      int index = random.nextInt(VARIABLES + 1);
      return index == VARIABLES
          ? Expr.constant(random.nextDouble(-2, 2))
          : Expr.variable(index, point[index]);
    }
    Expr a = draw(depth - 1, point);
    Expr b = draw(depth - 1, point);
    // Between 0.1 and 0.9, where every function has a value.
    Expr fraction = Expr.of(Arithmetic.SIN, a).times(0.4).plus(Expr.constant(0.5));
    return switch (random.nextInt(6)) {
      case 0 -> Expr.of(OF_A_FRACTION.get(random.nextInt(OF_A_FRACTION.size())), fraction);
      case 1 -> b.over(fraction);
      case 2 -> Expr.of(Arithmetic.POWER, fraction, Expr.of(Arithmetic.ATAN, b));
      case 3 ->
          Expr.extremum(random.nextBoolean(), List.of(a, b, fraction), List.of("a", "b", "c"));
      case 4 -> Expr.select(Expr.of(Arithmetic.LESS, fraction, Expr.constant(0.5)), a, b);
      default -> Expr.of(BINARY.get(random.nextInt(BINARY.size())), a, b);
    };
  }

  private static double value(Tape tape, double[] point) {
    tape.forward(point, false);
    return tape.value(0);
  }

  @Test
  void valuesAreThoseOfTheFormulaAndGradientsThoseOfDifferences() {
    for (int round = 0; round < 300; round++) {
      double[] point = random.doubles(VARIABLES, -2, 2).toArray();
      Expr formula = draw(3, point);
      Tape tape = new Tape(List.of(formula));
      tape.forward(point, true);
      assertThat(tape.value(0)).isEqualTo(formula.atMean());
      double[] gradient = new double[VARIABLES];
      tape.backward(new double[] {1}, gradient);
      for (int i = 0; i < VARIABLES; i++) {
        double[] moved = point.clone();
        moved[i] += 1e-6;
        double ahead = value(tape, moved);
        moved[i] -= 2e-6;
        assertThat(gradient[i])
            .isCloseTo(
                (ahead - value(tape, moved)) / 2e-6, within(1e-5 * (1 + Math.abs(gradient[i]))));
      }
    }
  }

  @Test
  void wideTapeAndInternedFormulaGiveTheSameBits() {
    for (int round = 0; round < 100; round++) {
      Expr formula = draw(4, new double[VARIABLES]);
      Expr shared = new Interner().intern(formula);
      WideTape wide = new WideTape(List.of(shared), new Tape(List.of(shared)).nodes(), 5);
      double[][] rows = new double[VARIABLES][];
      for (int i = 0; i < VARIABLES; i++) {
        rows[i] = random.doubles(5, -2, 2).toArray();
        wide.setVariable(i, rows[i], 0, 5);
      }
      wide.forward(5);
      for (int s = 0; s < 5; s++) {
        assertThat(wide.values(0)[s])
            .isEqualTo(
                value(
                    new Tape(List.of(formula)), new double[] {rows[0][s], rows[1][s], rows[2][s]}));
      }
    }
  }

  @Test
  void branchThatIsNotTakenCannotSpoilTheGradient() {
    Expr x = Expr.variable(0, -1);
    Tape tape =
        new Tape(
            List.of(
                Expr.select(
                    Expr.of(Arithmetic.LESS, Expr.ZERO, x),
                    Expr.of(Arithmetic.SQRT, x),
                    x.times(3))));
    double[] gradient = new double[1];
    tape.forward(new double[] {-1}, true);
    tape.backward(new double[] {1}, gradient);
    assertThat(tape.value(0)).isEqualTo(-3);
    assertThat(gradient).containsExactly(3);
  }

  @Test
  void whatAFormulaLeavesOutSurvivesTheFoldingOfConstants() {
    Requirement yields = new Requirement(Expr.ZERO, "it crushes");
    Expr doubled =
        Expr.constant(5)
            .simplifying(new Simplification(Expr.constant(4), List.of(yields), List.of()))
            .times(2);
    assertThat(doubled.isConstant()).isTrue();
    assertThat(Simplification.of(doubled).fuller().atMean()).isEqualTo(8);
    assertThat(Simplification.of(doubled).assumptions()).containsExactly(yields);
  }
}
