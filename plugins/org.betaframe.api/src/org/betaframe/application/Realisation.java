package org.betaframe.application;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.betaframe.engine.evaluate.Curves;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.IdleRotations;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.Profiles;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Curve;
import org.betaframe.study.result.PlasticHinge;
import org.betaframe.study.result.Profile;
import org.betaframe.study.structure.SpaceVector;
import org.jspecify.annotations.Nullable;

/** Values for all variables of a case, at which the formulas of its structure are numbers. */
public final class Realisation {
  private final Case studyCase;
  private final double[] values;
  private final Evaluator evaluator;

  /** The design point's variables are at it, and all others at their means. */
  public Realisation(Case studyCase, @Nullable DesignPoint designPoint) {
    this.studyCase = studyCase;
    values = studyCase.variables().means();
    if (designPoint != null) {
      designPoint
          .coordinates()
          .forEach(coordinate -> values[coordinate.index()] = coordinate.value());
    }
    evaluator = new PreparedCase(studyCase.model()).newEvaluator();
  }

  public double of(Expr formula) {
    return formula.isConstant() ? formula.atMean() : evaluator.value(formula, values);
  }

  public double[] of(SpaceVector vector) {
    return new double[] {of(vector.x()), of(vector.y()), of(vector.z())};
  }

  /**
   * Tells, by a node's name, the rotations that nothing resists in a space frame. They are held at
   * zero.
   */
  public BiPredicate<String, Freedom> idleRotations() {
    return IdleRotations.of(studyCase.model().frameModel());
  }

  /**
   * The forces and displacements along each standing member, by name; empty if the frame has no
   * solution here.
   */
  public Map<String, Profile> profiles() {
    return Profiles.of(studyCase, values);
  }

  /**
   * The curves of a case at its means, such as load against displacement. They may take a while.
   */
  public static List<Curve> curves(Case studyCase) {
    return Curves.of(studyCase);
  }

  /** The hinges when the frame is loaded to collapse; empty if the case has no collapse factor. */
  public Optional<List<PlasticHinge>> hinges() {
    return Curves.hinges(studyCase, values);
  }

  /** Whether a case may have {@link #hinges}. It solves nothing. */
  public static boolean asksForCollapse(Case studyCase) {
    return Curves.asksForCollapse(studyCase);
  }

  /** A tape of these formulas that holds the value of each of their parts. */
  public Tape evaluated(List<Expr> formulas) {
    Tape tape = new Tape(formulas);
    for (int i = 0; i < tape.responses().size(); i++) {
      tape.setResponse(i, of(tape.responses().get(i)));
    }
    tape.forward(values, false);
    return tape;
  }

  /** NaN if the frame has no solution here. Nodes and members are counted as in the structure. */
  public double of(Response response) {
    BitSet all = new BitSet();
    all.set(0, values.length);
    return of(Expr.reading(response, all));
  }

  public double ofVariable(int index) {
    return values[index];
  }
}
