package org.betaframe.mechanics.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Cosines;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.model.Spatial;

/**
 * The nominal parameters, which of them vary, and what each reaches. Never written to once built.
 */
public final class FrameParameters {
  public static final int COORDINATE = 1;
  public static final int SECTION = 2;
  public static final int SPRING = 4;
  public static final int POSITION = 8;

  /** The size of a load or of a settlement: responses are linear in it. */
  public static final int MAGNITUDE = 16;

  /** A size or a strength in a layered section. */
  private static final int LAYER = 32;

  public static final int STIFFNESS = COORDINATE | SECTION | SPRING;
  public static final int EVERYTHING = STIFFNESS | POSITION | MAGNITUDE;

  public final double[] nominal;
  public final int[] varying;

  /** By slot, the union of its roles; 0 if the frame does not use it. */
  public final int[] roles;

  private final boolean[] varies;

  /**
   * The arguments are copied.
   *
   * @param layered whether the analysis reads the layered sections
   */
  public FrameParameters(Mesh mesh, boolean layered, double[] nominal, BitSet varying) {
    this.nominal = nominal.clone();
    this.varying = varying.stream().toArray();
    varies = new boolean[nominal.length];
    for (int slot : this.varying) {
      varies[slot] = true;
    }
    roles = new int[nominal.length];
    Frame frame = mesh.frame;
    for (FrameMember member : frame.members()) {
      FrameNode start = frame.nodes().get(member.start());
      FrameNode end = frame.nodes().get(member.end());
      mark(COORDINATE, start.x(), start.y(), start.z(), end.x(), end.y(), end.z());
      mark(SECTION, member.stiffnesses());
    }
    mesh.springs.forEach(spring -> mark(SPRING, spring.stiffness()));
    mesh.torsionSprings().forEach(spring -> mark(SECTION, spring.stiffness()));
    if (frame.space() != null) {
      markDirections(frame.space());
    }
    for (NodalSupport support : frame.supports()) {
      for (BoundaryCondition condition : support.conditions()) {
        if (condition instanceof BoundaryCondition.Sloped sloped) {
          mark(COORDINATE, sloped.ratio());
        }
      }
    }
    mesh.actions.forces().forEach(force -> mark(MAGNITUDE, force.size()));
    mesh.actions.movements().forEach(movement -> mark(MAGNITUDE, movement.size()));
    if (layered) {
      frame.layers().values().stream()
          .distinct()
          .forEach(section -> mark(LAYER, section.slots().toArray()));
    }
    for (MemberLoad load : frame.memberLoads()) {
      if (load instanceof MemberLoad.Distributed distributed) {
        mark(POSITION, distributed.from(), distributed.to());
        mark(MAGNITUDE, distributed.startIntensity(), distributed.endIntensity());
      } else if (load instanceof MemberLoad.Point point) {
        mark(POSITION, point.at());
        mark(MAGNITUDE, point.force());
      } else if (load instanceof MemberLoad.Couple couple) {
        mark(POSITION, couple.at());
        mark(MAGNITUDE, couple.moment());
      }
    }
  }

  private FrameParameters(FrameParameters whole, int[] varying) {
    nominal = whole.nominal;
    roles = whole.roles;
    this.varying = varying;
    varies = new boolean[nominal.length];
    for (int slot : varying) {
      varies[slot] = true;
    }
  }

  /** With only some of the varying slots still varying. */
  public FrameParameters narrowedTo(int[] some) {
    return new FrameParameters(this, some);
  }

  /** Those of two frames that read the same parameters. */
  public FrameParameters(FrameParameters one, FrameParameters other) {
    nominal = one.nominal;
    varying = one.varying;
    varies = one.varies;
    roles = new int[nominal.length];
    Arrays.setAll(roles, slot -> one.roles[slot] | other.roles[slot]);
  }

  private void markDirections(Spatial space) {
    for (Spatial.Axes axes : space.axes()) {
      mark(COORDINATE, axes.length());
      for (Cosines direction : List.of(axes.along(), axes.across(), axes.normal())) {
        mark(COORDINATE, direction.x(), direction.y(), direction.z());
      }
    }
    space.floors().forEach(tie -> mark(COORDINATE, tie.xPerTurn(), tie.zPerTurn()));
  }

  /** Negative numbers stand for constants, and are passed over. */
  private void mark(int role, int... slots) {
    for (int slot : slots) {
      if (slot >= 0) {
        roles[slot] |= role;
      }
    }
  }

  public boolean varies(int slot) {
    return varies[slot];
  }

  /** The varying slots that have just this role. */
  public int[] varyingAs(int role) {
    return Arrays.stream(varying).filter(slot -> roles[slot] == role).toArray();
  }

  /** Whether each slot that varies and is read is a section's or a load's size, and not both. */
  public boolean variesOnlySectionsAndMagnitudes() {
    return Arrays.stream(varying)
        .map(slot -> roles[slot])
        .allMatch(role -> role == 0 || role == SECTION || role == MAGNITUDE);
  }

  /** Whether the varying slots are finite at a point, and those of sections positive. */
  public boolean canTrainAt(double[] point) {
    return Arrays.stream(varying)
        .allMatch(
            slot -> Double.isFinite(point[slot]) && (roles[slot] != SECTION || point[slot] > 0));
  }

  /** The union of the roles of the varying slots. */
  public int varyingRoles() {
    return Arrays.stream(varying).map(slot -> roles[slot]).reduce(0, (a, b) -> a | b);
  }
}
