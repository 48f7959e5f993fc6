package org.betaframe.mechanics.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.Constraint;
import org.betaframe.mechanics.equations.Numbering;
import org.betaframe.mechanics.model.Cosines;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * Joins the members of a space frame to its nodes. A member's end has freedoms along its own axes,
 * which follow those of the node by constraints whose factors are its direction cosines. So the
 * elements stay plane, and a derivative by a direction is one by a constraint's factor. Never
 * written to once its mesh is built.
 */
public final class SpaceJoints {
  public final Spatial space;
  public final Spins spins;

  /** A held freedom that stands wherever an element has no use for one. */
  final int still;

  private final Mesh mesh;

  /** By member, its spring in torsion, whose foot is its start. */
  private final Mesh.@Nullable Spring[] torsion;

  private final BitSet onFloor = new BitSet();

  SpaceJoints(Mesh mesh, Spatial space, double[] nominal, Numbering.Builder numbers) {
    this.mesh = mesh;
    this.space = space;
    spins = new Spins(mesh, space, nominal);
    still = numbers.ground();
    for (Spatial.FloorTie tie : space.floors()) {
      int turn = mesh.joint(tie.master(), Freedom.ROTATION_Y);
      numbers.constrain(
          new Constraint(
              mesh.joint(tie.node(), Freedom.ROTATION_Y),
              new int[] {turn},
              new int[] {Numbering.NONE}));
      for (Freedom freedom : List.of(Freedom.X, Freedom.Z)) {
        numbers.constrain(
            new Constraint(
                mesh.joint(tie.node(), freedom),
                new int[] {mesh.joint(tie.master(), freedom), turn},
                new int[] {
                  Numbering.NONE, freedom == Freedom.X ? tie.xPerTurn() : tie.zPerTurn()
                }));
      }
      onFloor.set(tie.node());
      onFloor.set(tie.master());
    }
    torsion = new Mesh.Spring[space.members()];
    for (int m = 0; m < torsion.length; m++) {
      if (space.torsion().get(m) != Spatial.RELEASED) {
        FrameMember member = mesh.frame.members().get(m);
        Cosines axis = space.axes().get(m).along();
        torsion[m] =
            new Mesh.Spring(
                component(member.end(), Freedom.ROTATIONS, axis, numbers),
                component(member.start(), Freedom.ROTATIONS, axis, numbers),
                space.torsion().get(m),
                false);
      }
    }
  }

  /**
   * The three freedoms of a plane member at one of its ends.
   *
   * @param axial that of the member beside it, if this is its twin
   */
  int[] end(int member, boolean start, int axial, Numbering.Builder numbers) {
    FrameMember ends = mesh.frame.members().get(member);
    Spatial.Axes axes = space.axes().get(member);
    int node = start ? ends.start() : ends.end();
    return new int[] {
      space.isTwin(member) ? axial : component(node, Freedom.TRANSLATIONS, axes.along(), numbers),
      component(node, Freedom.TRANSLATIONS, axes.across(), numbers),
      (start ? ends.hingedStart() : ends.hingedEnd())
          ? still
          : component(node, Freedom.ROTATIONS, axes.normal(), numbers)
    };
  }

  /** The freedom that is the part of a node's translation or rotation along a direction. */
  private int component(
      int node, List<Freedom> vector, Cosines direction, Numbering.Builder numbers) {
    int[] axes =
        IntStream.range(0, 3).filter(axis -> direction.slot(axis) != Cosines.ZERO).toArray();
    int[] masters = IntStream.of(axes).map(axis -> mesh.joint(node, vector.get(axis))).toArray();
    int[] factors =
        IntStream.of(axes)
            .map(direction::slot)
            .map(slot -> slot == Cosines.ONE ? Numbering.NONE : slot)
            .toArray();
    return axes.length == 1 && factors[0] == Numbering.NONE
        ? masters[0]
        : numbers.following(masters, factors);
  }

  /** In the order of the members. */
  public List<Mesh.Spring> torsionSprings() {
    return Stream.of(torsion).filter(Objects::nonNull).toList();
  }

  /** Null for a twin, and for a member that is free to twist. */
  Mesh.@Nullable Spring torsionSpring(int member) {
    return space.isTwin(member) ? null : torsion[member];
  }

  /**
   * The slot, as in {@link Cosines}, by which one of the three freedoms of a member's end follows
   * one of its node.
   */
  int factor(int member, int place, Freedom freedom) {
    Spatial.Axes axes = space.axes().get(member);
    if (freedom.isRotation() != (place == 2) || (place == 0 && space.isTwin(member))) {
      return Cosines.ZERO;
    }
    return (place == 0 ? axes.along() : place == 1 ? axes.across() : axes.normal())
        .slot(freedom.axis());
  }

  /** Whether a rigid floor takes a part of what acts on a freedom. */
  boolean isOnFloor(int node, Freedom freedom) {
    return onFloor.get(node) && Freedom.OF_A_FLOOR.contains(freedom);
  }
}
