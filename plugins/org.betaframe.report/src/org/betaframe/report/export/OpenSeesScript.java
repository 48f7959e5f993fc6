package org.betaframe.report.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.betaframe.report.export.OpenSeesModel.call;
import static org.betaframe.report.export.OpenSeesModel.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.betaframe.application.Realisation;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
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

  private final Structure structure;
  private final Realisation point;
  private final boolean linear;
  private final Function<Node, Expr> leaning;
  private final Map<String, Integer> tags = new LinkedHashMap<>();
  private final OpenSeesModel model = new OpenSeesModel();

  /** By supported node, the tags of all nodes that share its reaction. */
  private final Map<String, Set<Integer>> grounds = new LinkedHashMap<>();

  private final Map<String, List<Integer>> twins = new HashMap<>();
  private final Map<String, List<Load>> loadsOn = new HashMap<>();
  private final Map<String, String> ends = new LinkedHashMap<>();
  private final Map<String, Integer> bars = new LinkedHashMap<>();

  private OpenSeesScript(Structure structure, Realisation point) {
    this.structure = structure;
    this.point = point;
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
    call(model.parts, "model", "basic", "-ndm", 2, "-ndf", 3);
    call(model.parts, "geomTransf", linear ? "Linear" : "PDelta", 1);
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
    structure.nodes().forEach(node -> support(node, rigid.contains(node.name())));
    return model.parts
        + """

        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        """
        + model.loads
        + """

        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("BandGeneral")
        ops.test("NormDispIncr", 1e-11, 200)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.25)
        ops.analysis("Static")
        if ops.analyze(4) != 0:
            raise SystemExit("OpenSees found no equilibrium")
        ops.reactions()

        """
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
                name: [sum(ops.nodeReaction(t, i) for t in tags) for i in (1, 2, 3)]
                for name, tags in SUPPORTS.items()},
            "end_moments": {
                name: [-ops.eleResponse(first, "localForce")[2], ops.eleResponse(last, "localForce")[5]]
                for name, (first, last) in MEMBERS.items()},
            "bar_forces": {name: ops.eleResponse(tag, "axialForce")[0] for name, tag in BARS.items()},
        }, indent=1))
        """;
  }

  private static String table(Map<String, ?> byName) {
    return byName.entrySet().stream()
        .map(entry -> quoted(entry.getKey()) + ": " + entry.getValue())
        .collect(joining(", ", "{", "}\n"));
  }

  private int nodeAt(Node node) {
    return model.node(point.of(leaning.apply(node)), point.of(node.y()));
  }

  private int tag(Node node) {
    return requireNonNull(tags.get(node.name()));
  }

  private List<Load> on(MemberOrNode element) {
    return loadsOn.getOrDefault(element.name(), List.of());
  }

  /** A spring is an element of no length to a ground node of its own. */
  private void support(Node node, boolean rigid) {
    Support support = structure.support(node);
    double[] moved = new double[3];
    for (Load load : on(node)) {
      if (load instanceof Load.Nodal nodal) {
        call(
            model.loads,
            "load",
            tag(node),
            point.of(nodal.x()),
            point.of(nodal.y()),
            point.of(nodal.moment()));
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
                || (freedom == Freedom.ROTATION && !rigid && !support.follows(freedom)));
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
      for (Freedom freedom : Freedom.values()) {
        if (support.restraint(freedom) instanceof Restraint.Spring spring) {
          model.spring(ground, tag(node), freedom, point.of(spring.stiffness()), 0);
        } else if (support.restraint(freedom) instanceof Restraint.Sloped slope) {
          model.spring(
              ground, tag(node), freedom, UNYIELDING * stiffest(), point.of(slope.angle()));
        }
      }
    }
  }

  /** Fixes the held freedoms of a node, but for those that the ground moves. */
  private void hold(int tag, double[] moved, Predicate<Freedom> held) {
    int[] fixed = new int[3];
    for (Freedom freedom : Freedom.values()) {
      int place = freedom.place();
      if (held.test(freedom) && moved[place] != 0) {
        call(model.loads, "sp", tag, place + 1, moved[place]);
      } else if (held.test(freedom)) {
        fixed[place] = 1;
      }
    }
    if (fixed[0] + fixed[1] + fixed[2] > 0) {
      call(model.parts, "fix", tag, fixed[0], fixed[1], fixed[2]);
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
   * The node at a member's end: the joint, or a twin that turns against it, freely or on a spring.
   */
  private int end(Node joint, @Nullable Expr spring, boolean free) {
    if (spring == null && !free) {
      return tag(joint);
    }
    int twin = nodeAt(joint);
    call(model.parts, "equalDOF", tag(joint), twin, 1, 2);
    if (spring != null) {
      model.spring(tag(joint), twin, Freedom.ROTATION, point.of(spring), 0);
    }
    twins.computeIfAbsent(joint.name(), name -> new ArrayList<>()).add(twin);
    return twin;
  }

  private void member(Member member) {
    double x = point.of(leaning.apply(member.start()));
    double y = point.of(member.start().y());
    double run = point.of(leaning.apply(member.end())) - x;
    double rise = point.of(member.end().y()) - y;
    MemberElements maker =
        new MemberElements(model, point, member, structure.section(member), on(member));
    if (structure.isBar(member)) {
      bars.put(member.name(), maker.truss(tag(member.start()), tag(member.end()), linear));
      return;
    }
    List<Double> cuts =
        cuts(member, linear && maker.isPlain() ? LINEAR_ELEMENTS : SECOND_ORDER_ELEMENTS);
    int last = cuts.size() - 1;
    int[] along =
        IntStream.rangeClosed(0, last)
            .map(
                i ->
                    i == 0
                        ? end(
                            member.start(),
                            member.ends().startSpring(),
                            member.hingedStart() && !maker.isPlain())
                        : i == last
                            ? end(
                                member.end(),
                                member.ends().endSpring(),
                                member.hingedEnd() && !maker.isPlain())
                            : model.node(x + cuts.get(i) * run, y + cuts.get(i) * rise))
            .toArray();
    int[] elements = maker.join(along);
    ends.put(member.name(), "(" + elements[0] + ", " + elements[last - 1] + ")");
    MemberLoads placed = new MemberLoads(model.loads, point, cuts, along, elements[0], run, rise);
    on(member).forEach(placed::add);
  }
}
