package org.betaframe.mechanics.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.jspecify.annotations.Nullable;

/**
 * Which ties of a frame are slack beyond first-order theory. An analysis holds each tie taut or
 * slack throughout, as first-order theory finds it, and is repeated until its end agrees. No stress
 * depends on the path, so that end is the true one, and the frame never floats between slack ties
 * on the way there.
 */
public final class TieStates {
  private static final int ROUNDS = 20;
  private static final Outcome NO_FIT =
      new Outcome.GaveUp("no set of slack ties was found that fits");

  /** A tie on the wrong side by less than this strain is on the right one. */
  private static final double NO_STRAIN = 1e-11;

  /** The strain that the last tie of a storey may be short of taut at a peak: 4 MPa in steel. */
  private static final double PLAY = 2e-5;

  /** Ties are in one wall, or meet, if they miss that by less than this share of their run. */
  private static final double NEAR = 0.1;

  /**
   * A tie as it resists sway.
   *
   * @param middle its middle point
   * @param span from its start to its end
   * @param stiffness against a horizontal movement
   */
  private record Diagonal(BeamElement tie, double[] middle, double[] span, double stiffness) {
    /**
     * Whether both rise through one storey of one wall, or cross each other in a floor or a roof.
     */
    boolean sharesStorey(Diagonal other) {
      if (span[1] == 0 || other.span[1] == 0 || !sharesWall(other)) {
        return crosses(other) || (tie == other.tie && span[0] * span[2] != 0);
      }
      double overlap = Math.min(level(1), other.level(1)) - Math.max(level(-1), other.level(-1));
      return 2 * overlap > Math.min(Math.abs(span[1]), Math.abs(other.span[1]));
    }

    private double level(int upward) {
      return middle[1] + upward * Math.abs(span[1]) / 2;
    }

    private double run() {
      return Math.hypot(span[0], span[2]);
    }

    private boolean sharesWall(Diagonal other) {
      double skew = span[0] * other.span[2] - span[2] * other.span[0];
      double apart =
          span[0] * (other.middle[2] - middle[2]) - span[2] * (other.middle[0] - middle[0]);
      return Math.max(Math.abs(skew), Math.abs(apart)) < NEAR * run() * other.run();
    }

    private boolean crosses(Diagonal other) {
      double[] gap = middle.clone();
      DenseVectors.add(gap, -1, other.middle);
      return !sharesWall(other) && DenseVectors.largest(gap) < NEAR * run();
    }

    /** For two that share a storey, whether a sway stretches the one as it shortens the other. */
    boolean opposes(Diagonal other) {
      return crosses(other)
          || (span[0] * other.span[0] + span[2] * other.span[2]) * span[1] * other.span[1] < 0;
    }
  }

  private final Frame frame;
  private final double[] p;
  private final List<BeamElement> ties;
  private final Assembler equations;

  /** The parameters are kept. */
  public TieStates(Frame frame, AssembledFrame<?> elements, double[] parameters) {
    this.frame = frame;
    p = parameters;
    equations = elements.equations;
    ties = IntStream.of(frame.ties()).mapToObj(member -> elements.member(member)[0]).toList();
  }

  public void follow(FrameSolver firstOrder) {
    for (BeamElement tie : ties) {
      tie.setSlack(firstOrder.value(new Response.Tautness(tie.member())) < 0);
    }
  }

  /**
   * Where all ties of a storey are slack, as in cross-bracing whose columns have shortened, the
   * frame sways only until one of them catches it. So the weakest that has an opponent is counted.
   */
  public void catchSway() {
    List<Diagonal> diagonals = ties.stream().map(this::diagonal).toList();
    for (Diagonal one :
        diagonals.stream().sorted(Comparator.comparingDouble(Diagonal::stiffness)).toList()) {
      if (catches(one, diagonals)) {
        one.tie.setSlack(false);
      }
    }
  }

  /** Whether all ties of its storey are slack, and one of them leans the other way. */
  private static boolean catches(Diagonal one, List<Diagonal> all) {
    return all.stream().filter(one::sharesStorey).allMatch(other -> other.tie.isSlack())
        && all.stream().filter(one::sharesStorey).anyMatch(one::opposes);
  }

  private Diagonal diagonal(BeamElement tie) {
    FrameMember member = frame.members().get(tie.member());
    FrameNode start = frame.nodes().get(member.start());
    FrameNode end = frame.nodes().get(member.end());
    double[] middle = new double[3];
    double[] span = new double[3];
    Arrays.setAll(middle, axis -> (start.value(axis, p) + end.value(axis, p)) / 2);
    Arrays.setAll(span, axis -> end.value(axis, p) - start.value(axis, p));
    double run = Math.hypot(span[0], span[2]);
    return new Diagonal(
        tie,
        middle,
        span,
        p[member.axialStiffness()] * run * run / Math.pow(Math.hypot(run, span[1]), 3));
  }

  /** Repeats an analysis, which leaves a stable equilibrium with its tangent factored. */
  public Outcome balance(FrameSolver firstOrder, Supplier<Outcome> analysis) {
    follow(firstOrder);
    catchSway();
    Outcome failure = null;
    for (int round = 0; round < ROUNDS; round++) {
      Outcome outcome = analysis.get();
      if (!(outcome instanceof Outcome.Solved)) {
        if (failure != null || ties.stream().noneMatch(BeamElement::isSlack)) {
          return failure == null ? outcome : failure;
        }
        // Slack ties might have caught the frame, so look again from where all of them hold it.
        failure = outcome;
        ties.forEach(tie -> tie.setSlack(false));
      } else if (ties.stream().allMatch(this::fits)) {
        return outcome;
      } else {
        Outcome ended = choose(outcome);
        if (ended != null) {
          return ended;
        }
      }
    }
    return NO_FIT;
  }

  private boolean fits(BeamElement tie) {
    return tie.isSlack() ? strain(tie) <= NO_STRAIN : strain(tie) >= -NO_STRAIN;
  }

  /**
   * Chooses the slack ties as the tangent of the present equilibrium predicts them.
   *
   * @return null if they have changed
   */
  private @Nullable Outcome choose(Outcome solved) {
    double[] stiffness = ties.stream().mapToDouble(BeamElement::tautStiffness).toArray();
    double[] forces = ties.stream().mapToDouble(BeamElement::tautness).toArray();
    Slackening state = new Slackening(stiffness);
    int loose = state.solve(forces, asBars(stiffness, forces));
    if (loose != Slackening.SOLVED) {
      return loose == Slackening.CYCLED
          ? NO_FIT
          : new Outcome.Collapse(Outcome.Cause.BUCKLING, ties.get(loose).member());
    }
    boolean changed = false;
    for (int i = 0; i < forces.length; i++) {
      changed |= ties.get(i).isSlack() != state.slack[i];
      ties.get(i).setSlack(state.slack[i]);
    }
    return changed ? null : solved;
  }

  /**
   * Puts the slack ties back as bars, by Sherman and Morrison's formula, and mends the forces to
   * match. Returns the derivatives of each tie's force by each one's shortening.
   */
  private double[][] asBars(double[] stiffness, double[] forces) {
    int count = ties.size();
    double[][] pulls = new double[count][];
    double[][] flexibility = new double[count][count];
    for (int j = 0; j < count; j++) {
      pulls[j] = equations.newVector();
      ties.get(j).pull(pulls[j]);
      double[] motion = pulls[j].clone();
      equations.solve(motion);
      for (int i = 0; i <= j; i++) {
        flexibility[i][j] = DenseVectors.dot(pulls[i], motion);
        flexibility[j][i] = flexibility[i][j];
      }
    }
    for (int j = 0; j < count; j++) {
      if (ties.get(j).isSlack()) {
        double[] column = flexibility[j].clone();
        double share = 1 / (1 + stiffness[j] * column[j]);
        double force = share * forces[j];
        for (int i = 0; i < count; i++) {
          forces[i] -= stiffness[i] * column[i] * force;
          DenseVectors.add(flexibility[i], -share * stiffness[j] * column[i], column);
        }
      }
    }
    double[][] influences = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        influences[i][j] = stiffness[i] * ((i == j ? 1 : 0) - flexibility[i][j] * stiffness[j]);
      }
    }
    return influences;
  }

  /**
   * Repeats an analysis that ends at a peak. The tangent predicts nothing there, so the ties that
   * do not fit are changed, the compressed ones one at a time.
   */
  public Outcome climb(FrameSolver firstOrder, Supplier<Outcome> analysis) {
    follow(firstOrder);
    catchSway();
    for (int round = 0; round <= 4 * ties.size(); round++) {
      Outcome outcome = analysis.get();
      if (!(outcome instanceof Outcome.Solved) || !(tautenStretched() || releaseOne())) {
        return outcome;
      }
    }
    return NO_FIT;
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

  /** The last tie of a storey stays within its play, since its opponent would catch the frame. */
  private boolean releaseOne() {
    List<BeamElement> compressed =
        ties.stream()
            .filter(tie -> !fits(tie))
            .sorted(Comparator.comparingDouble(this::strain))
            .toList();
    List<Diagonal> diagonals = ties.stream().map(this::diagonal).toList();
    for (BeamElement tie : compressed) {
      boolean withinPlay = strain(tie) > -PLAY;
      tie.setSlack(true);
      if (!withinPlay || !catches(diagonal(tie), diagonals)) {
        return true;
      }
      tie.setSlack(false);
    }
    return false;
  }
}
