package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.BoundaryCondition.Free;
import org.betaframe.mechanics.model.BoundaryCondition.Held;
import org.betaframe.mechanics.model.BoundaryCondition.Spring;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.FreeStrain;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.model.Settlement;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.jspecify.annotations.Nullable;

/** Turns a structure's names into the solvers' indices, and its formulas into slots. */
final class Translation {
  private final Structure structure;
  private final Slots slots;
  private final Map<String, Integer> indices = new HashMap<>();

  Translation(Structure structure, Slots slots) {
    this.structure = structure;
    this.slots = slots;
    for (List<? extends MemberOrNode> elements : List.of(structure.nodes(), structure.members())) {
      for (int i = 0; i < elements.size(); i++) {
        indices.put(elements.get(i).name(), i);
      }
    }
  }

  int index(MemberOrNode element) {
    Integer index = indices.get(element.name());
    if (index != null) {
      return index;
    }
    if (element instanceof Node node
        && structure.removed().stream()
            .noneMatch(member -> member.start().equals(node) || member.end().equals(node))) {
      throw new InputException("node " + node.name() + " has no member, so it has no response");
    }
    throw new RemovedException(element);
  }

  Frame frame() {
    List<FrameNode> nodes = new ArrayList<>();
    List<NodalSupport> supports = new ArrayList<>();
    Function<Node, Expr> x = Sway.leaning(structure);
    for (Node node : structure.nodes()) {
      nodes.add(new FrameNode(slots.of(x.apply(node)), slots.of(node.y())));
      Support support = structure.support(node);
      if (!support.equals(Support.NONE)) {
        supports.add(support(index(node), support));
      }
    }
    List<FrameMember> members = new ArrayList<>();
    for (Member member : structure.members()) {
      int axial = slots.of(structure.section(member).axialStiffness());
      if (structure.isBar(member)) {
        members.add(
            FrameMember.bar(index(member.start()), index(member.end()), axial, member.isTie()));
        continue;
      }
      int bending = slots.of(structure.section(member).bendingStiffness());
      members.add(
          new FrameMember(
              index(member.start()),
              index(member.end()),
              axial,
              bending,
              member.hingedStart(),
              member.hingedEnd(),
              stiffness(member.ends().startSpring()),
              stiffness(member.ends().endSpring()),
              stiffness(structure.section(member).shearRigidity()),
              FrameMember.Carries.EVERYTHING));
    }
    List<NodalLoad> nodalLoads = new ArrayList<>();
    List<MemberLoad> memberLoads = new ArrayList<>();
    List<Settlement> settlements = new ArrayList<>();
    List<FreeStrain> freeStrains = new ArrayList<>();
    for (Load load : structure.actingLoads()) {
      int on = index(load.on());
      if (load instanceof Load.Nodal nodal) {
        nodalLoads.add(
            new NodalLoad(on, slots.of(nodal.x()), slots.of(nodal.y()), slots.of(nodal.moment())));
      } else if (load instanceof Load.Settlement settlement) {
        settlements.add(settlement(on, settlement));
      } else if (load instanceof Load.Temperature heat) {
        freeStrains.add(new FreeStrain(on, slots.of(heat.strain()), slots.of(heat.curvature())));
      } else if (load instanceof Load.Distributed spread) {
        Load.Direction way = spread.direction();
        memberLoads.add(
            new MemberLoad.Distributed(
                on,
                axis(way),
                slots.of(spread.from()),
                slots.of(spread.to()),
                signed(way, spread.startIntensity()),
                signed(way, spread.endIntensity())));
      } else if (load instanceof Load.Point point) {
        memberLoads.add(
            new MemberLoad.Point(
                on,
                axis(point.direction()),
                slots.of(point.at()),
                signed(point.direction(), point.force())));
      } else if (load instanceof Load.Couple couple) {
        memberLoads.add(
            new MemberLoad.Couple(on, slots.of(couple.at()), slots.of(couple.moment())));
      }
    }
    return new Frame(
        nodes, members, supports, nodalLoads, memberLoads, settlements, freeStrains, Map.of());
  }

  private int stiffness(@Nullable Expr unlessRigid) {
    return unlessRigid == null ? FrameMember.RIGID : slots.of(unlessRigid);
  }

  private NodalSupport support(int node, Support support) {
    if (!(support.y() instanceof Restraint.Sloped slope)) {
      return new NodalSupport(
          node, restraint(support.x()), restraint(support.y()), restraint(support.rotation()));
    }
    BoundaryCondition sloped = new BoundaryCondition.Sloped(slots.of(ratio(slope)));
    return follower(slope) == Freedom.Y
        ? new NodalSupport(node, new Free(), sloped, restraint(support.rotation()))
        : new NodalSupport(node, sloped, new Free(), restraint(support.rotation()));
  }

  /** The translation that changes less along a slope, so that its ratio to the other is finite. */
  private static Freedom follower(Restraint.Sloped slope) {
    return Math.abs(Math.tan(slope.angle().atMean())) <= 1 ? Freedom.Y : Freedom.X;
  }

  private static Expr ratio(Restraint.Sloped slope) {
    Expr cos = Expr.of(Arithmetic.COS, slope.angle());
    Expr sin = Expr.of(Arithmetic.SIN, slope.angle());
    return follower(slope) == Freedom.Y ? sin.over(cos) : cos.over(sin);
  }

  private Settlement settlement(int node, Load.Settlement moved) {
    if (structure.support(moved.on()).y() instanceof Restraint.Sloped slope
        && moved.freedom() == follower(slope).crosswise()) {
      // A slope that slides sideways passes under its roller, which then has to rise or sink.
      return new Settlement(
          node, follower(slope), slots.of(moved.backward().times(ratio(slope)).negated()));
    }
    return new Settlement(node, moved.freedom(), slots.of(moved.backward()));
  }

  private BoundaryCondition restraint(Restraint restraint) {
    if (restraint instanceof Restraint.Spring spring) {
      return new Spring(slots.of(spring.stiffness()));
    }
    return restraint instanceof Restraint.Held ? new Held() : new Free();
  }

  private static LoadAxis axis(Load.Direction direction) {
    return switch (direction) {
      case DOWN -> LoadAxis.GLOBAL_Y;
      case RIGHT -> LoadAxis.GLOBAL_X;
      case ALONG -> LoadAxis.AXIAL;
      case ACROSS -> LoadAxis.TRANSVERSE;
    };
  }

  private int signed(Load.Direction direction, Expr size) {
    boolean againstAxis = direction == Load.Direction.DOWN || direction == Load.Direction.ACROSS;
    return slots.of(againstAxis ? size.negated() : size);
  }
}
