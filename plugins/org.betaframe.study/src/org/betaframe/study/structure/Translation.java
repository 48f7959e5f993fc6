package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.BoundaryCondition.Free;
import org.betaframe.mechanics.model.BoundaryCondition.Held;
import org.betaframe.mechanics.model.BoundaryCondition.Spring;
import org.betaframe.mechanics.model.Cosines;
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
import org.betaframe.study.section.Section;
import org.jspecify.annotations.Nullable;

/** Turns a structure's names into the solvers' indices, and its formulas into slots. */
final class Translation {
  private final Structure structure;
  private final Slots slots;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<Integer, List<Load>> loadsOn = new HashMap<>();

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

  /** The index of the plane member that stands for a member, or for its weak axis. */
  int plane(Member member) {
    return index(member) + (member.isWeak() ? structure.members().size() : 0);
  }

  /** By the index of a plane member, the loads that act on it. Complete after {@link #frame}. */
  List<Load> loadsOn(int plane) {
    return loadsOn.getOrDefault(plane, List.of());
  }

  Frame frame() {
    List<FrameNode> nodes = new ArrayList<>();
    List<NodalSupport> supports = new ArrayList<>();
    UnaryOperator<Node> leaning = Sway.leaning(structure);
    for (Node node : structure.nodes()) {
      Node placed = leaning.apply(node);
      nodes.add(new FrameNode(slots.of(placed.x()), slots.of(placed.y()), inSpace(placed.z())));
      Support support = structure.support(node);
      if (!support.equals(Support.NONE)) {
        supports.add(support(index(node), support));
      }
    }
    List<FrameMember> members = new ArrayList<>();
    structure.members().forEach(member -> members.add(member(member)));
    SpaceTranslation space =
        structure.spatial() ? new SpaceTranslation(structure, slots, this::index) : null;
    if (space != null) {
      structure.members().forEach(member -> members.add(member(member.turned())));
    }
    List<NodalLoad> nodalLoads = new ArrayList<>();
    List<MemberLoad> memberLoads = new ArrayList<>();
    List<Settlement> settlements = new ArrayList<>();
    List<FreeStrain> freeStrains = new ArrayList<>();
    for (Load load : structure.actingLoads()) {
      int on = index(load.on());
      if (load instanceof Load.Nodal nodal) {
        nodalLoads.add(
            new NodalLoad(
                on,
                slots.of(nodal.x()),
                slots.of(nodal.y()),
                slots.of(nodal.moment()),
                inSpace(nodal.force().z()),
                inSpace(nodal.couple().x()),
                inSpace(nodal.couple().y())));
      } else if (load instanceof Load.Settlement settlement) {
        settlements.add(settlement(on, settlement));
      } else if (load instanceof Load.Temperature heat) {
        freeStrains.add(new FreeStrain(on, slots.of(heat.strain()), slots.of(heat.curvature())));
      } else if (load.on() instanceof Member) {
        for (int plane : space == null ? List.of(on) : space.planes(load)) {
          memberLoads.add(memberLoad(load, plane, space));
          loadsOn.computeIfAbsent(plane, unused -> new ArrayList<>()).add(load);
        }
      }
    }
    return new Frame(
        nodes,
        members,
        supports,
        nodalLoads,
        memberLoads,
        settlements,
        freeStrains,
        Map.of(),
        space == null ? null : space.spatial());
  }

  private int inSpace(Expr formula) {
    return structure.spatial() ? slots.of(formula) : Cosines.ZERO;
  }

  private FrameMember member(Member member) {
    Section section = structure.section(member);
    int axial = slots.of(section.axialStiffness());
    if (structure.isBar(member)) {
      return FrameMember.bar(
          index(member.start()), index(member.end()), axial, member.isTie() && !member.isWeak());
    }
    return new FrameMember(
        index(member.start()),
        index(member.end()),
        axial,
        slots.of(member.isWeak() ? section.weakStiffness() : section.bendingStiffness()),
        member.hingedStart(),
        member.hingedEnd(),
        stiffness(member.ends().startSpring()),
        stiffness(member.ends().endSpring()),
        stiffness(member.isWeak() ? section.weakShearRigidity() : section.shearRigidity()),
        FrameMember.Carries.EVERYTHING);
  }

  private MemberLoad memberLoad(Load load, int plane, @Nullable SpaceTranslation space) {
    if (load instanceof Load.Distributed spread) {
      Load.Direction way = spread.direction();
      return new MemberLoad.Distributed(
          plane,
          axis(way),
          slots.of(spread.from()),
          slots.of(spread.to()),
          signed(way, spread.startIntensity()),
          signed(way, spread.endIntensity()));
    }
    if (load instanceof Load.Point point) {
      return new MemberLoad.Point(
          plane,
          axis(point.direction()),
          slots.of(point.at()),
          signed(point.direction(), point.force()));
    }
    Load.Couple couple = (Load.Couple) load;
    return new MemberLoad.Couple(
        plane,
        slots.of(couple.at()),
        slots.of(space == null ? couple.moment() : space.bending(couple, plane)));
  }

  private int stiffness(@Nullable Expr unlessRigid) {
    return unlessRigid == null ? FrameMember.RIGID : slots.of(unlessRigid);
  }

  private NodalSupport support(int node, Support support) {
    List<BoundaryCondition> conditions = new ArrayList<>();
    structure.freedoms().forEach(freedom -> conditions.add(restraint(support.restraint(freedom))));
    if (support.y() instanceof Restraint.Sloped slope) {
      conditions.set(follower(slope).place(), new BoundaryCondition.Sloped(slots.of(ratio(slope))));
    }
    return new NodalSupport(node, conditions);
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
      case FORWARD -> LoadAxis.GLOBAL_Z;
      case ACROSS, SIDEWAYS -> LoadAxis.TRANSVERSE;
    };
  }

  private int signed(Load.Direction direction, Expr size) {
    boolean againstAxis =
        direction == Load.Direction.DOWN
            || direction == Load.Direction.ACROSS
            || direction == Load.Direction.SIDEWAYS;
    return slots.of(againstAxis ? size.negated() : size);
  }
}
