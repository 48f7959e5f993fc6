package org.betaframe.mechanics.solver.nonlinear;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/**
 * Which ties of a frame are slack beyond first-order theory. An analysis holds each tie taut or
 * slack throughout, as first-order theory finds it, and is repeated until its end agrees. No stress
 * depends on the path, so that end is the true one, and the frame never floats between slack ties
 * on the way there.
 */
final class TieStates {
  /** A tie on the wrong side by less than this strain is on the right one. */
  private static final double NO_STRAIN = 1e-11;

  private final Frame frame;
  private final double[] p;
  private final List<BeamElement> ties;

  /** The parameters are kept. */
  TieStates(Frame frame, AssembledFrame<?> elements, double[] parameters) {
    this.frame = frame;
    p = parameters;
    ties = IntStream.of(frame.ties()).mapToObj(member -> elements.member(member)[0]).toList();
  }

  void follow(FrameSolver firstOrder) {
    for (BeamElement tie : ties) {
      tie.setSlack(firstOrder.value(new Response.Tautness(tie.member())) < 0);
    }
  }

  /** Repeats an analysis, which leaves the elements in its final state. */
  Outcome iterate(FrameSolver firstOrder, Supplier<Outcome> analysis) {
    follow(firstOrder);
    BeamElement released = null;
    boolean swapped = false;
    for (int round = 0; round <= 4 * ties.size(); round++) {
      Outcome outcome = analysis.get();
      if (outcome instanceof Outcome.Solved) {
        if (tautenStretched()) {
          released = null;
          continue;
        }
        released = mostCompressed();
        if (released == null) {
          return outcome;
        }
        released.setSlack(true);
      } else if (released == null || swapped) {
        return outcome;
      } else {
        // The frame may only have swung over, to be caught by a tie on the other side.
        swapped = true;
        ties.forEach(tie -> tie.setSlack(false));
        released.setSlack(true);
      }
    }
    return new Outcome.GaveUp("no set of slack ties was found that fits");
  }

  private double strain(BeamElement tie) {
    return tie.tautness() / p[frame.members().get(tie.member()).axialStiffness()];
  }

  private boolean tautenStretched() {
    boolean any = false;
    for (BeamElement tie : ties) {
      if (tie.isSlack() && strain(tie) > NO_STRAIN) {
        tie.setSlack(false);
        any = true;
      }
    }
    return any;
  }

  /** One at a time, since letting several go at once could leave a mechanism. */
  private @Nullable BeamElement mostCompressed() {
    BeamElement worst = null;
    double least = -NO_STRAIN;
    for (BeamElement tie : ties) {
      if (!tie.isSlack() && strain(tie) < least) {
        least = strain(tie);
        worst = tie;
      }
    }
    return worst;
  }
}
