package org.betaframe.study.structure;

import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * How the frame of a case is analysed. What depends on the choice asks the solver, so a new one
 * must answer it all.
 */
public sealed interface Solver extends Value {
  /** What to make for each solver. */
  interface Visitor<R> {
    R linear();

    R secondOrder();

    R nonlinear();
  }

  <R> R accept(Visitor<R> visitor);

  /**
   * The factor on the loads at which this solver finds the frame to collapse; null if it never
   * does.
   */
  Response.@Nullable Overall collapseFactor();

  /** Whether responses are proportional to the loads. */
  default boolean isLinear() {
    return collapseFactor() == null;
  }

  /** Whether it follows the fibres of the sections. */
  default boolean isLayered() {
    return collapseFactor() == Response.Overall.COLLAPSE_FACTOR;
  }

  /** The choices for a layered analysis of the frame. */
  default NonlinearOptions options() {
    return NonlinearOptions.USUAL;
  }

  /** Whether the members that a case removes are lost at once, from under their loads. */
  default boolean losesSuddenly() {
    return false;
  }

  /** First-order and elastic. */
  record Linear() implements Solver {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.linear();
    }

    @Override
    public Response.@Nullable Overall collapseFactor() {
      return null;
    }
  }

  /** Elastic, on the deformed shape. */
  record SecondOrder() implements Solver {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.secondOrder();
    }

    @Override
    public Response.Overall collapseFactor() {
      return Response.Overall.CRITICAL_FACTOR;
    }
  }

  /** With large displacements and layered sections. */
  record Nonlinear(NonlinearOptions options, boolean losesSuddenly) implements Solver {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.nonlinear();
    }

    @Override
    public Response.Overall collapseFactor() {
      return Response.Overall.COLLAPSE_FACTOR;
    }
  }

  @Override
  default String describe() {
    return "a solver";
  }
}
