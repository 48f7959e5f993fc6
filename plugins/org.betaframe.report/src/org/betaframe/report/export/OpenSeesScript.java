package org.betaframe.report.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Result;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A case at one point as a Python script for OpenSees, in N and m. Each member is cut where its
 * loads begin, end or stand, unless an element would be so short that its stiffness drowns the
 * others'.
 */
public final class OpenSeesScript {
  /** Elements to a member, so that a P-delta chord follows its curvature. */
  private static final int SECOND_ORDER_ELEMENTS = 16;

  /** OpenSees needs a free node, and a beam that is fixed at both ends has none of its own. */
  private static final int LINEAR_ELEMENTS = 2;

  /** The shortest element, as a fraction of its member. */
  private static final double SHORTEST = 0.01;

  private final Structure structure;
  private final Realisation point;
  private final boolean linear;
  private final Map<String, Integer> tags = new LinkedHashMap<>();
  private final StringBuilder model = new StringBuilder();
  private final StringBuilder loads = new StringBuilder();
  private final Map<String, Integer> grounds = new LinkedHashMap<>();
  private final Map<String, List<Load>> loadsOn = new HashMap<>();
  private final Map<String, String> ends = new LinkedHashMap<>();
  private int nodes;
  private int elements;

  private OpenSeesScript(Structure structure, Realisation point) {
    this.structure = structure;
    this.point = point;
    linear = structure.solver().isLinear();
    structure
        .loads()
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

  /** A JSON string is a Python string too. */
  private static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  static void call(StringBuilder code, String command, Object... arguments) {
    code.append("ops.")
        .append(command)
        .append(
            Stream.of(arguments)
                .map(
                    argument ->
                        argument instanceof String word ? quoted(word) : argument.toString())
                .collect(joining(", ", "(", ")\n")));
  }

  private String body() {
    call(model, "model", "basic", "-ndm", 2, "-ndf", 3);
    call(model, "geomTransf", linear ? "Linear" : "PDelta", 1);
    structure
        .nodes()
        .forEach(node -> tags.put(node.name(), node(point.of(node.x()), point.of(node.y()))));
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
    return model
        + """

        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        """
        + loads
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
        + """
        print(json.dumps({
            "title": TITLE, "case": CASE, "point": POINT, "variables": VARIABLES,
            "displacements": {name: ops.nodeDisp(tag) for name, tag in NODES.items()},
            "reactions": {
                name: [sum(ops.nodeReaction(t, i) for t in {NODES[name], tag}) for i in (1, 2, 3)]
                for name, tag in SUPPORTS.items()},
            "end_moments": {
                name: [-ops.eleResponse(first, "localForce")[2], ops.eleResponse(last, "localForce")[5]]
                for name, (first, last) in MEMBERS.items()},
        }, indent=1))
        """;
  }

  private static String table(Map<String, ?> byName) {
    return byName.entrySet().stream()
        .map(entry -> quoted(entry.getKey()) + ": " + entry.getValue())
        .collect(joining(", ", "{", "}\n"));
  }

  private int node(double x, double y) {
    call(model, "node", ++nodes, x, y);
    return nodes;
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
    List<Restraint> restraints = List.of(support.x(), support.y(), support.rotation());
    int ground = support.hasSpring() ? node(point.of(node.x()), point.of(node.y())) : tag(node);
    double settlement = 0;
    for (Load load : on(node)) {
      if (load instanceof Load.Nodal nodal) {
        call(
            loads,
            "load",
            tag(node),
            point.of(nodal.x()),
            point.of(nodal.y()),
            point.of(nodal.moment()));
      } else if (load instanceof Load.Settlement sinking) {
        settlement += point.of(sinking.downward());
      }
    }
    int[] held =
        restraints.stream()
            .mapToInt(restraint -> restraint instanceof Restraint.Held ? 1 : 0)
            .toArray();
    // Where every member is hinged, nothing else would hold the rotation.
    held[2] |= !rigid && support.rotation() instanceof Restraint.Free ? 1 : 0;
    int settling = settlement == 0 ? 0 : held[1] == 1 ? tag(node) : ground;
    if (held[0] + held[1] + held[2] > 0) {
      call(model, "fix", tag(node), held[0], settling == tag(node) ? 0 : held[1], held[2]);
    }
    if (support.hasSpring()) {
      call(model, "fix", ground, 1, settling == ground ? 0 : 1, 1);
    }
    if (settling != 0) {
      call(loads, "sp", settling, 2, -settlement);
    }
    for (int i = 0; i < 3; i++) {
      if (restraints.get(i) instanceof Restraint.Spring spring) {
        call(model, "uniaxialMaterial", "Elastic", ++elements, point.of(spring.stiffness()));
        call(
            model,
            "element",
            "zeroLength",
            elements,
            ground,
            tag(node),
            "-mat",
            elements,
            "-dir",
            i + 1);
      }
    }
    if (!support.equals(Support.NONE)) {
      grounds.put(node.name(), ground);
    }
  }

  private List<Double> cuts(Member member) {
    int parts = linear ? LINEAR_ELEMENTS : SECOND_ORDER_ELEMENTS;
    TreeSet<Double> places = new TreeSet<>(List.of(0.0, 1.0));
    for (Load load : on(member)) {
      List<Expr> formulas =
          load instanceof Load.Distributed spread
              ? List.of(spread.from(), spread.to())
              : List.of(load instanceof Load.Point force ? force.at() : ((Load.Couple) load).at());
      formulas.forEach(formula -> addUnlessNear(places, point.of(formula), SHORTEST));
    }
    IntStream.range(1, parts).forEach(i -> addUnlessNear(places, (double) i / parts, SHORTEST));
    return List.copyOf(places);
  }

  private static void addUnlessNear(NavigableSet<Double> places, double place, double near) {
    if (places.subSet(place - near, place + near).isEmpty()) {
      places.add(place);
    }
  }

  private void member(Member member) {
    double x = point.of(member.start().x());
    double y = point.of(member.start().y());
    double run = point.of(member.end().x()) - x;
    double rise = point.of(member.end().y()) - y;
    List<Double> cuts = cuts(member);
    int last = cuts.size() - 1;
    int[] along =
        IntStream.rangeClosed(0, last)
            .map(
                i ->
                    i == 0
                        ? tag(member.start())
                        : i == last
                            ? tag(member.end())
                            : node(x + cuts.get(i) * run, y + cuts.get(i) * rise))
            .toArray();
    Section section = structure.section(member);
    double modulus = point.of(section.modulus());
    int first = elements + 1;
    for (int i = 0; i < last; i++) {
      int release =
          (i == 0 && member.hingedStart() ? 1 : 0) + (i == last - 1 && member.hingedEnd() ? 2 : 0);
      call(
          model,
          "element",
          "elasticBeamColumn",
          ++elements,
          along[i],
          along[i + 1],
          point.of(section.axialStiffness()) / modulus,
          modulus,
          point.of(section.bendingStiffness()) / modulus,
          1,
          "-release",
          release);
    }
    ends.put(member.name(), "(" + first + ", " + elements + ")");
    MemberLoads placed = new MemberLoads(loads, point, cuts, along, first, run, rise);
    on(member).forEach(placed::add);
  }
}
