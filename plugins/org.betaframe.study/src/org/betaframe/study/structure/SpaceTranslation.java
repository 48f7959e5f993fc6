package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Cosines;
import org.betaframe.mechanics.model.Spatial;
import org.betaframe.study.expression.Expr;

/**
 * What the {@link Translation} of a space frame adds: the members' axes and torsion, and the rigid
 * floors.
 */
final class SpaceTranslation {
  private final Structure structure;
  private final Slots slots;
  private final ToIntFunction<MemberOrNode> index;
  private final UnaryOperator<Node> leaning;

  /** Those of the members, then those of their weak axes. */
  private final List<LocalAxes> axes = new ArrayList<>();

  SpaceTranslation(Structure structure, Slots slots, ToIntFunction<MemberOrNode> index) {
    this.structure = structure;
    this.slots = slots;
    this.index = index;
    leaning = Sway.leaning(structure);
    structure
        .members()
        .forEach(
            member ->
                axes.add(member.axes(leaning.apply(member.start()), leaning.apply(member.end()))));
    axes.addAll(axes.stream().map(LocalAxes::turned).toList());
  }

  Spatial spatial() {
    List<Spatial.Axes> numbered = new ArrayList<>();
    List<Spatial.Axes> weak = new ArrayList<>();
    List<Integer> torsion = new ArrayList<>();
    for (Member member : structure.members()) {
      Expr length = leaning.apply(member.end()).from(leaning.apply(member.start())).length();
      LocalAxes own = axes.get(numbered.size());
      numbered.add(number(length, own));
      weak.add(number(length, own.turned()));
      torsion.add(
          member.ends().freeToTwist() || structure.isBar(member)
              ? Spatial.RELEASED
              : slots.of(structure.section(member).torsionalStiffness().over(length)));
    }
    numbered.addAll(weak);
    List<Spatial.FloorTie> ties = new ArrayList<>();
    for (List<Node> floor : structure.floors()) {
      Node master = floor.get(0);
      for (Node node : floor.subList(1, floor.size())) {
        SpaceVector arm = leaning.apply(node).from(leaning.apply(master));
        ties.add(
            new Spatial.FloorTie(
                index.applyAsInt(node),
                index.applyAsInt(master),
                slots.of(arm.z()),
                slots.of(arm.x().negated())));
      }
    }
    return new Spatial(numbered, torsion, ties);
  }

  private Spatial.Axes number(Expr length, LocalAxes own) {
    return new Spatial.Axes(
        slots.of(length), number(own.along()), number(own.across()), number(own.normal()));
  }

  private Cosines number(SpaceVector direction) {
    return new Cosines(cosine(direction.x()), cosine(direction.y()), cosine(direction.z()));
  }

  private int cosine(Expr formula) {
    if (SpaceVector.isZero(formula)) {
      return Cosines.ZERO;
    }
    return formula.isConstant() && formula.atMean() == 1 ? Cosines.ONE : slots.of(formula);
  }

  /**
   * The plane members that feel a load within a member. The first of the two takes what acts along
   * it.
   */
  List<Integer> planes(Load load) {
    int strong = index.applyAsInt(load.on());
    int weak = strong + structure.members().size();
    if (load instanceof Load.Couple couple) {
      return Stream.of(strong, weak)
          .filter(plane -> !SpaceVector.isZero(bending(couple, plane)))
          .toList();
    }
    Load.Direction direction =
        load instanceof Load.Point point
            ? point.direction()
            : ((Load.Distributed) load).direction();
    return switch (direction) {
      case ALONG, ACROSS -> List.of(strong);
      case SIDEWAYS -> List.of(weak);
      case DOWN, RIGHT, FORWARD -> {
        LocalAxes own = axes.get(strong);
        SpaceVector way = own.of(direction);
        yield Stream.of(strong, weak)
            .filter(
                plane ->
                    plane == weak
                        ? hasPart(way, own.normal())
                        : hasPart(way, own.along()) || hasPart(way, own.across()))
            .toList();
      }
    };
  }

  private static boolean hasPart(SpaceVector way, SpaceVector axis) {
    return !SpaceVector.isZero(way.dot(axis));
  }

  /** The part of a couple that bends a plane member. */
  Expr bending(Load.Couple couple, int plane) {
    return couple.vector().dot(axes.get(plane).normal());
  }
}
