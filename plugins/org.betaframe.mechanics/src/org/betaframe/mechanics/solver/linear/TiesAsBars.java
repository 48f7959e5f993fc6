package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FreeStrain;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.FrameSolver;

/**
 * A first-order solver of a frame whose ties are bars, each with a slot for a further free strain.
 * Those slots follow the frame's own, after one that holds 0. For one thread.
 */
final class TiesAsBars {
  final FrameSolver solver;

  /** The index of each tie's member. */
  final int[] ties;

  /** The slot that holds 0; the frame's own are those before it. */
  final int size;

  final double[] p;

  /** By tie, its axial force. */
  final List<Response> forces;

  /** By tie, its EA as of the last {@link #influences}. */
  final double[] stiffness;

  private final Frame frame;
  private final FrameParameters slots;

  TiesAsBars(Frame frame, FrameParameters slots, FrameSolver solver) {
    this.frame = frame;
    this.slots = slots;
    this.solver = solver;
    ties = frame.ties();
    p = slots.nominal.clone();
    size = p.length - ties.length - 1;
    SectionLocation start = new SectionLocation.At(size);
    forces =
        IntStream.of(ties)
            .<Response>mapToObj(m -> new Response.SectionForce(m, start, Force.AXIAL))
            .toList();
    stiffness = new double[ties.length];
  }

  /** The frame with those free strains, for a frame that has so many slots. */
  static Frame strained(Frame frame, int size) {
    List<FreeStrain> strains = new ArrayList<>(frame.freeStrains());
    int[] ties = frame.ties();
    for (int i = 0; i < ties.length; i++) {
      strains.add(new FreeStrain(ties[i], size + 1 + i, size));
    }
    return frame.withFreeStrains(strains);
  }

  int strainSlot(int tie) {
    return size + 1 + tie;
  }

  FrameMember member(int tie) {
    return frame.members().get(ties[tie]);
  }

  /** Takes up the frame's varying parameters, and returns the roles of those that changed. */
  int moveTo(double[] parameters) {
    int changed = 0;
    for (int slot : slots.varying) {
      if (slot < size && p[slot] != parameters[slot]) {
        p[slot] = parameters[slot];
        changed |= slots.roles[slot];
      }
    }
    return changed;
  }

  /** Solves the frame with every tie at its own length. */
  Outcome solveTaut() {
    Arrays.fill(p, size, p.length, 0);
    return solver.solve(p);
  }

  double[] values() {
    return forces.stream().mapToDouble(solver::value).toArray();
  }

  /** The derivatives of each tie's force by each one's shortening, which no load changes. */
  double[][] influences() {
    double[][] influences = new double[ties.length][ties.length];
    for (int i = 0; i < ties.length; i++) {
      double[] gradient = new double[p.length];
      solver.addGradient(forces.subList(i, i + 1), new double[] {-1}, gradient);
      System.arraycopy(gradient, strainSlot(0), influences[i], 0, ties.length);
      stiffness[i] = p[member(i).axialStiffness()];
    }
    return influences;
  }

  /** Adds the part of a gradient that belongs to the frame's own varying slots. */
  void deliver(double[] gathered, double[] gradient) {
    for (int slot : slots.varying) {
      if (slot < size) {
        gradient[slot] += gathered[slot];
      }
    }
  }
}
