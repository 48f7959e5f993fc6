package org.betaframe.mechanics.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The core on structures that are no plane frames, against closed forms. */
class AssemblerTest {
  private static final Offset<Double> EXACT = within(1e-12);

  private final Numbering.Builder numbers = new Numbering.Builder();
  private final List<Element> elements = new ArrayList<>();
  private final List<Actions.PointForce> forces = new ArrayList<>();
  private final List<Actions.Movement> movements = new ArrayList<>();
  private final double[] p = new double[32];
  private int slots;

  private int slot(double value) {
    p[slots] = value;
    return slots++;
  }

  private void add(Element element) {
    numbers.connect(element.freedoms());
    elements.add(element);
  }

  private void spring(int stiffness, int[] freedoms, double... levers) {
    add(new LeverSpring(freedoms, levers, stiffness, Double.POSITIVE_INFINITY, p));
  }

  private int force(int freedom, double size) {
    forces.add(new Actions.PointForce(freedom, slot(size), false));
    return slots - 1;
  }

  private Assembler assembled() {
    Assembler equations =
        new Assembler(numbers.build(), elements, new Actions(forces, movements), p);
    equations.reset();
    equations.load(p);
    return equations;
  }

  private Assembler solved() {
    Assembler equations = assembled();
    equations.settle(1);
    equations.respond(false);
    assertThat(equations.factor()).isZero();
    equations.correct();
    return equations;
  }

  private double[] gradientOf(Assembler equations, int freedom) {
    Adjoint adjoint = new Adjoint(equations);
    adjoint.byDisplacement[freedom] = 1;
    adjoint.balanceDirectly(0);
    double[] gradient = new double[p.length];
    adjoint.gather(1, true, gradient);
    return gradient;
  }

  @Test
  void aTripodInSpaceSinksByAThirdOfTheLoadOverEachLegsVerticalStiffness() {
    double k = 50;
    double sin = 0.8;
    int stiffness = slot(k);
    int[] apex = numbers.node(3);
    for (int leg = 0; leg < 3; leg++) {
      double angle = 0.3 + 2 * Math.PI * leg / 3;
      spring(stiffness, apex, 0.6 * Math.cos(angle), sin, 0.6 * Math.sin(angle));
    }
    int load = force(apex[1], -12);
    force(apex[2], 5);
    Assembler equations = solved();
    double sinking = -12 / (3 * k * sin * sin);
    assertThat(equations.displacements)
        .containsExactly(new double[] {0, sinking, 5 / (1.5 * k * 0.36)}, EXACT);
    double[] gradient = gradientOf(equations, apex[1]);
    assertThat(gradient[stiffness]).isCloseTo(-sinking / k, EXACT);
    assertThat(gradient[load]).isCloseTo(sinking / -12, EXACT);
  }

  /** Hencky's chain: rigid links and rotational springs, each of which reads three nodes. */
  @Test
  void elementsOfThreeFreedomsBendAChainAsItsMomentsDemand() {
    int links = 6;
    double k = 40;
    int stiffness = slot(k);
    int[] at = new int[links + 1];
    Arrays.setAll(at, i -> i % 2 == 0 ? numbers.node(1)[0] : numbers.inner());
    numbers.hold(at[0]);
    numbers.hold(at[links]);
    for (int i = 1; i < links; i++) {
      spring(stiffness, Arrays.copyOfRange(at, i - 1, i + 2), 1, -2, 1);
    }
    force(at[3], 8);
    Assembler equations = solved();
    // By virtual work, Σ M m / k with m = 0.5, 1, 1.5, 1, 0.5.
    assertThat(equations.displacements[at[3]]).isCloseTo(8 * 4.75 / k, EXACT);
    assertThat(equations.resistance[at[0]]).isCloseTo(-4, EXACT);
  }

  @Test
  void anInclinedRollerSlidesAlongItsSlopeAndFollowsItsSettlement() {
    double kx = 30;
    double ky = 70;
    double t = 0.5;
    double load = -9;
    double lift = 0.02;
    int[] node = numbers.node(2);
    int ground = numbers.ground();
    int slope = slot(t);
    int settlement = slot(-lift);
    numbers.constrain(
        new Constraint(node[1], new int[] {node[0], ground}, new int[] {slope, slot(1)}));
    movements.add(new Actions.Movement(ground, settlement, -1));
    spring(slot(kx), node, 1, 0);
    spring(slot(ky), node, 0, 1);
    int size = force(node[1], load);
    Assembler equations = solved();

    double k = kx + ky * t * t;
    double x = t * (load - ky * lift) / k;
    assertThat(equations.displacements)
        .containsExactly(new double[] {x, t * x + lift, lift}, EXACT);
    double[] gradient = gradientOf(equations, node[1]);
    assertThat(gradient[size]).isCloseTo(t * t / k, EXACT);
    assertThat(gradient[settlement]).isCloseTo(-kx / k, EXACT);
    assertThat(gradient[slope]).isCloseTo(2 * x * kx / k, EXACT);
  }

  @Test
  void aRigidFloorSharesAnEccentricLoadByTranslationAndTwist() {
    double k = 25;
    double load = 6;
    int stiffness = slot(k);
    int one = slot(1);
    int[] floor = numbers.node(2);
    double[] arms = {-3, 1, 2};
    int[] walls = new int[arms.length];
    for (int i = 0; i < arms.length; i++) {
      walls[i] = numbers.node(1)[0];
      numbers.constrain(new Constraint(walls[i], floor, new int[] {one, slot(arms[i])}));
      spring(stiffness, new int[] {walls[i]}, 1);
    }
    // A link between two walls has the same masters at both ends, and resists the twist alone.
    spring(stiffness, new int[] {walls[0], walls[1]}, -1, 1);
    force(walls[2], load);
    Assembler equations = solved();
    double twist = load * 2 / (k * (9 + 1 + 4 + 16));
    for (int i = 0; i < arms.length; i++) {
      assertThat(equations.displacements[walls[i]])
          .isCloseTo(load / (3 * k) + twist * arms[i], EXACT);
    }
    assertThat(equations.onUnknowns(equations.gravity)).containsExactly(load, 2 * load, 0, 0, 0);
  }

  @Test
  void aTrialLeavesNoTraceUnlessItIsCommitted() {
    int[] tip = numbers.node(1);
    add(new LeverSpring(tip, new double[] {1}, slot(10), 5, p));
    Assembler equations = assembled();
    assertThat(forceAt(equations, 2)).isEqualTo(5);
    assertThat(forceAt(equations, 0.25)).isEqualTo(2.5);
    assertThat(forceAt(equations, 2)).isEqualTo(5);
    equations.commit();
    assertThat(forceAt(equations, 1.25)).isEqualTo(-2.5);
    equations.reset();
    assertThat(forceAt(equations, 0.25)).isEqualTo(2.5);
  }

  private static double forceAt(Assembler equations, double displacement) {
    equations.displacements[0] = displacement;
    equations.respond(false);
    return equations.resistance[0];
  }

  @Test
  void constraintsThatContradictOrFormACircleAreRefused() {
    int[] node = numbers.node(3);
    int[] one = {slot(1)};
    Constraint second = new Constraint(node[1], new int[] {node[0]}, one);
    numbers.constrain(second);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numbers.constrain(second))
        .withMessageContaining("two constraints");
    numbers.constrain(new Constraint(node[0], new int[] {node[1]}, one));
    assertThatIllegalArgumentException()
        .isThrownBy(numbers::build)
        .withMessageContaining("follows others");
    numbers.hold(node[0]);
    assertThatIllegalArgumentException()
        .isThrownBy(numbers::build)
        .withMessageContaining("both held");
  }

  @Test
  void elementsOutOfTheirOrderAreRefused() {
    int[] node = numbers.node(2);
    spring(slot(1), new int[] {node[0]}, 1);
    spring(slot(1), new int[] {node[1]}, 1);
    elements.add(elements.remove(0));
    assertThatIllegalArgumentException().isThrownBy(this::assembled);
  }
}
