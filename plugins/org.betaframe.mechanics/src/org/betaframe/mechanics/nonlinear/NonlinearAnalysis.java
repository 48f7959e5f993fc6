package org.betaframe.mechanics.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.betaframe.mechanics.frame.Frame;
import org.betaframe.mechanics.frame.FrameSolver;
import org.betaframe.mechanics.layered.LayeredSection;
import org.betaframe.mechanics.linear.LinearAnalysis;

/**
 * Analysis of one frame with large displacements and layered sections, at many parameter points.
 * Immutable: threads share it, and each takes workspaces of its own.
 */
public final class NonlinearAnalysis {
  /** The elements of a member. Doubling them changes a cracked frame's drift by about 0.1 %. */
  public static final int ELEMENTS = 10;

  private final Plan plan;
  private final Map<Integer, LayeredSection> sections;

  private NonlinearAnalysis(Plan plan, Map<Integer, LayeredSection> sections) {
    this.plan = plan;
    this.sections = Map.copyOf(sections);
  }

  /**
   * Prepares the analysis, with the arguments of {@link LinearAnalysis#of}.
   *
   * @param sections by the index of a member; one that has none stays elastic
   * @param elements of each member; they shorten towards its ends and its concentrated loads
   */
  public static NonlinearAnalysis of(
      Frame frame,
      Map<Integer, LayeredSection> sections,
      int elements,
      double[] nominal,
      BitSet varying) {
    int[] counts = new int[frame.members().size()];
    Arrays.fill(counts, elements);
    return new NonlinearAnalysis(
        new Plan(
            LinearAnalysis.of(frame, nominal, varying),
            Mesh.of(frame, nominal, counts, sections::containsKey),
            nominal.clone(),
            varying.stream().toArray()),
        sections);
  }

  public FrameSolver newSolver() {
    return new NonlinearSolver(plan, sections);
  }

  public Pushdown newPushdown() {
    return new Pushdown(plan, sections, 1);
  }

  /** A pushdown in short steps, for a smooth curve. */
  public Pushdown newFinePushdown() {
    return new Pushdown(plan, sections, 0.25);
  }
}
