package org.betaframe.report.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.betaframe.report.export.OpenSeesModel.call;
import static org.betaframe.report.export.OpenSeesModel.quoted;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.application.Realisation;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Result;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.SpaceVector;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;
import org.betaframe.study.structure.Sway;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A case at one point as a Python script for OpenSees, in N and m. Each member is cut where its
 * loads begin, end or stand, unless an element would be so short that its stiffness drowns the
 * others'.
 */
public final class OpenSeesScript {
  /**
   * Elements to a member, so that a P-delta chord follows its curvature, and a force-based beam its
   * loads.
   */
  private static final int SECOND_ORDER_ELEMENTS = 16;

  /** OpenSees needs a free node, and a beam that is fixed at both ends has none of its own. */
  private static final int LINEAR_ELEMENTS = 2;

  /** The shortest element, as a fraction of its member. */
  private static final double SHORTEST = 0.01;

  /**
   * The spring of an inclined roller over the largest EA / L, since OpenSees has no such support.
   */
  private static final double UNYIELDING = 1e6;

  /**
   * The spring at a released end, in a way that is not released, over the member's own stiffness in
   * it.
   */
  private static final double UNRELEASED = 1e8;

  private static final String FORCES_IN_SPACE =
      """
          "weak_end_moments": {
              name: [-ops.eleResponse(first, "localForce")[4], ops.eleResponse(last, "localForce")[10]]
              for name, (first, last) in MEMBERS.items()},
          "torsion": {name: ops.eleResponse(last, "localForce")[9] for name, (first, last) in MEMBERS.items()},
      """;

  private final Structure structure;
  private final Realisation point;
  private final boolean linear;
  private final UnaryOperator<Node> leaning;
  private final Map<String, Integer> tags = new LinkedHashMap<>();
  private final OpenSeesModel model;

  /** By supported node, the tags of all nodes that share its reaction. */
  private final Map<String, Set<Integer>> grounds = new LinkedHashMap<>();

  private final Set<String> onFloors = new HashSet<>();
  private final Map<String, List<Integer>> twins = new HashMap<>();
  private final Map<String, List<Load>> loadsOn = new HashMap<>();
  private final Map<String, String> ends = new LinkedHashMap<>();
  private final Map<String, Integer> bars = new LinkedHashMap<>();

  private OpenSeesScript(Structure structure, Realisation point) {
    this.structure = structure;
    this.point = point;
    model = new OpenSeesModel(structure.spatial());
    structure.floors().forEach(floor -> floor.forEach(node -> onFloors.add(node.name())));
    linear = structure.solver().isLinear();
    leaning = Sway.leaning(structure);
    structure
        .actingLoads()
        .forEach(
            load -> loadsOn.computeIfAbsent(load.on().name(), name -> new ArrayList<>()).add(load));
  }

  /** Why a case cannot be exported; null if it can. */
  public static @Nullable String objection(Case studyCase) {
    Structure structure = studyCase.structure();
    if (structure.members().isEmpty()) {
      return "this study has no frame to export";
    }
    return structure.solver().isLayered()
        ? "OpenSees has no material with the laws of the layered sections; export a scenario with the linear or the second-order solver"
        : null;
  }

  /** The frame at a result's design point, or with none at the means. */
  public static String of(String title, Case studyCase, @Nullable Result result) {
    OpenSeesScript script =
        new OpenSeesScript(
            studyCase.structure(),
            new Realisation(studyCase, result == null ? null : result.designPoint()));
    StringBuilder text =
        new StringBuilder(
            "# A frame exported by Betaframe, in N and m. Run it with Python; it prints JSON.\n");
    text.append(
        "import json\n\ntry:\n    import openseespy.opensees as ops\nexcept ImportError:\n    import opensees as ops\n\n");
    text.append("TITLE = ")
        .append(quoted(title))
        .append("\nCASE = ")
        .append(quoted(studyCase.label()))
        .append("\nPOINT = ")
        .append(quoted(result == null ? "mean" : "design point of " + result.check().label()));
    List<Variable> variables = studyCase.variables().all();
    text.append("\nVARIABLES = ")
        .append(
            IntStream.range(0, variables.size())
                .mapToObj(i -> quoted(variables.get(i).name()) + ": " + script.point.ofVariable(i))
                .collect(joining(", ", "{", "}")));
    return text.append("\n\n").append(script.body()).toString();
  }

  private String body() {

    structure.nodes().forEach(node -> tags.put(node.name(), nodeAt(node)));
    Set<String> rigid = new HashSet<>();
    for (Member member : structure.members()) {
      member(member);
      if (!member.hingedStart()) {
        rigid.add(member.start().name());
      }
      if (!member.hingedEnd()) {
        rigid.add(member.end().name());
      }
    }
    BiPredicate<String, Freedom> idle =
        model.spatial
            ? point.idleRotations()
            : (node, freedom) -> freedom == Freedom.ROTATION && !rigid.contains(node);
    structure.nodes().forEach(node -> support(node, freedom -> idle.test(node.name(), freedom)));
    structure
        .floors()
        .forEach(
            floor ->
                call(model.parts, "rigidDiaphragm", 2, floor.stream().map(this::tag).toList()));
    return model.parts
        + """

        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        """
        + model.loads
        + """

        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("%s")
        ops.test("NormDispIncr", %s, 200)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.25)
        ops.analysis("Static")
        if ops.analyze(4) != 0:
            raise SystemExit("OpenSees found no equilibrium")
        ops.reactions()

        """
            .formatted(model.spatial ? "UmfPack" : "BandGeneral", model.spatial ? "1e-9" : "1e-11")
        + "NODES = "
        + table(tags)
        + "SUPPORTS = "
        + table(grounds)
        + "MEMBERS = "
        + table(ends)
        + "BARS = "
        + table(bars)
        + """
        print(json.dumps({
            "title": TITLE, "case": CASE, "point": POINT, "variables": VARIABLES,
            "displacements": {name: ops.nodeDisp(tag) for name, tag in NODES.items()},
            "reactions": {
                name: [sum(ops.nodeReaction(t, i) for t in tags) for i in %s]
                for name, tags in SUPPORTS.items()},
            "end_moments": {
                name: [-ops.eleResponse(first, "localForce")[%s], ops.eleResponse(last, "localForce")[%s]]
                for name, (first, last) in MEMBERS.items()},
        %s    "bar_forces": {name: ops.eleResponse(tag, "axialForce")[0] for name, tag in BARS.items()},
        }, indent=1))
        """
            .formatted(
                model.spatial ? "range(1, 7)" : "(1, 2, 3)",
                model.spatial ? 5 : 2,
                model.spatial ? 11 : 5,
                model.spatial ? FORCES_IN_SPACE : "");
  }

  private static String table(Map<String, ?> byName) {
    return byName.entrySet().stream()
        .map(entry -> quoted(entry.getKey()) + ": " + entry.getValue())
        .collect(joining(", ", "{", "}\n"));
  }

  private int nodeAt(Node node) {
    Node moved = leaning.apply(node);
    return model.node(point.of(new SpaceVector(moved.x(), moved.y(), moved.z())));
  }

  private int tag(Node node) {
    return requireNonNull(tags.get(node.name()));
  }

  private List<Load> on(MemberOrNode element) {
    return loadsOn.getOrDefault(element.name(), List.of());
  }

  /** A spring is an element of no length to a ground node of its own. */
  private void support(Node node, Predicate<Freedom> idle) {
    Support support = structure.support(node);
    double[] moved = new double[Freedom.IN_SPACE.size()];
    for (Load load : on(node)) {
      if (load instanceof Load.Nodal nodal) {
        model.load(tag(node), point.of(nodal.force()), point.of(nodal.couple()));
      } else if (load instanceof Load.Settlement settlement) {
        moved[settlement.freedom().place()] -= point.of(settlement.backward());
      }
    }
    // Where every member is hinged, nothing else would hold the rotation.
    hold(
        tag(node),
        moved,
        freedom ->
            support.restraint(freedom) instanceof Restraint.Held
                || (idle.test(freedom) && !support.follows(freedom)));
    if (support.equals(Support.NONE)) {
      return;
    }
    Set<Integer> sharing = new TreeSet<>(List.of(tag(node)));
    sharing.addAll(twins.getOrDefault(node.name(), List.of()));
    grounds.put(node.name(), sharing);
    if (support.hasSpring() || support.y() instanceof Restraint.Sloped) {
      int ground = nodeAt(node);
      sharing.add(ground);
      hold(ground, moved, freedom -> true);
      for (Freedom freedom : model.freedoms()) {
        if (support.restraint(freedom) instanceof Restraint.Spring spring) {
          model.spring(ground, tag(node), freedom, point.of(spring.stiffness()));
        } else if (support.restraint(freedom) instanceof Restraint.Sloped slope) {
          double cos = Math.cos(point.of(slope.angle()));
          double sin = Math.sin(point.of(slope.angle()));
          model.spring(
              ground,
              tag(node),
              freedom,
              UNYIELDING * stiffest(),
              new double[] {cos, sin, 0},
              new double[] {-sin, cos, 0});
        }
      }
    }
  }

  /** Fixes the held freedoms of a node, but for those that the ground moves. */
  private void hold(int tag, double[] moved, Predicate<Freedom> held) {
    List<Integer> fixed = new ArrayList<>();
    for (Freedom freedom : model.freedoms()) {
      int place = freedom.place();
      if (held.test(freedom) && moved[place] != 0) {
        call(model.loads, "sp", tag, model.number(freedom), moved[place]);
      }
      fixed.add(held.test(freedom) && moved[place] == 0 ? 1 : 0);
    }
    if (fixed.contains(1)) {
      call(model.parts, "fix", tag, fixed);
    }
  }

  private double stiffest() {
    return structure.members().stream()
        .mapToDouble(
            member -> point.of(structure.section(member).axialStiffness().over(member.length())))
        .max()
        .orElseThrow();
  }

  private List<Double> cuts(Member member, int parts) {
    TreeSet<Double> places = new TreeSet<>(List.of(0.0, 1.0));
    for (Load load : on(member)) {
      load.positions().forEach(formula -> addUnlessNear(places, point.of(formula), SHORTEST));
    }
    IntStream.range(1, parts).forEach(i -> addUnlessNear(places, (double) i / parts, SHORTEST));
    return List.copyOf(places);
  }

  private static void addUnlessNear(NavigableSet<Double> places, double place, double near) {
    if (places.subSet(place - near, place + near).isEmpty()) {
      places.add(place);
    }
  }

  /**
   * The node at a member's end: the joint, or a twin that turns against it, freely or on springs.
   */
  private int end(Member member, boolean start, PlacedMember placed, boolean ownHinges) {
    Node joint = start ? member.start() : member.end();
    Section section = structure.section(member);
    Map<Freedom, Double> springs = new EnumMap<>(Freedom.class);
    for (Member plane : model.spatial ? List.of(member, member.turned()) : List.of(member)) {
      Expr spring = start ? plane.ends().startSpring() : plane.ends().endSpring();
      if (spring != null || (ownHinges && (start ? plane.hingedStart() : plane.hingedEnd()))) {
        springs.put(
            plane.isWeak() ? Freedom.ROTATION_Y : Freedom.ROTATION,
            spring == null ? 0 : point.of(spring));
      }
    }
    if (start && ownHinges && member.ends().freeToTwist()) {
      springs.put(Freedom.ROTATION_X, 0.0);
    }
    if (springs.isEmpty()) {
      return tag(joint);
    }
    int twin = nodeAt(joint);
    List<Freedom> translations =
        model.freedoms().stream().filter(freedom -> !freedom.isRotation()).toList();
    if (onFloors.contains(joint.name())) {
      // OpenSees cannot tie a node to one that is itself tied.
      translations.forEach(
          freedom ->
              model.spring(
                  tag(joint),
                  twin,
                  freedom,
                  UNYIELDING * point.of(section.axialStiffness()) / placed.length()));
    } else {
      call(
          model.parts,
          "equalDOF",
          tag(joint),
          twin,
          translations.stream().map(model::number).toList());
      twins.computeIfAbsent(joint.name(), name -> new ArrayList<>()).add(twin);
    }
    for (Freedom freedom : model.spatial ? Freedom.ROTATIONS : List.of(Freedom.ROTATION)) {
      double stiffness =
          springs.getOrDefault(
              freedom, UNRELEASED * point.of(section.bendingStiffness()) / placed.length());
      if (stiffness != 0 && model.spatial) {
        model.spring(tag(joint), twin, freedom, stiffness, placed.along(), placed.across());
      } else if (stiffness != 0) {
        model.spring(tag(joint), twin, freedom, stiffness);
      }
    }
    return twin;
  }

  private void member(Member member) {
    MemberElements maker =
        new MemberElements(model, point, member, structure.section(member), on(member));
    if (structure.isBar(member)) {
      bars.put(member.name(), maker.truss(tag(member.start()), tag(member.end()), linear));
      return;
    }
    PlacedMember placed = PlacedMember.of(member, leaning, point);
    List<Double> cuts =
        cuts(member, linear && maker.isPlain() ? LINEAR_ELEMENTS : SECOND_ORDER_ELEMENTS);
    int last = cuts.size() - 1;
    int[] along =
        IntStream.rangeClosed(0, last)
            .map(
                i ->
                    i == 0 || i == last
                        ? end(member, i == 0, placed, maker.needsHingeNodes())
                        : model.node(placed.at(cuts.get(i))))
            .toArray();
    int[] elements = maker.join(along, model.transformation(linear, placed.normal()));
    ends.put(member.name(), "(" + elements[0] + ", " + elements[last - 1] + ")");
    on(member).forEach(new MemberLoads(model, point, cuts, along, elements[0], placed)::add);
  }
}
