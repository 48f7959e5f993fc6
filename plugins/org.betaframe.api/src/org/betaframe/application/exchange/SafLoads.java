package org.betaframe.application.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The load cases of a model with their loads, and its combinations. Each case is a factor on its
 * loads: 1 if it is permanent, and else 0.
 */
final class SafLoads {
  private static final int MOST_REPEATS = 1000;

  /** A part of a vector that is below this share of it is round-off. */
  private static final double ROUND_OFF = 1e-6;

  private final SafModel model;
  private final Draft draft;
  private final SafMembers members;
  private final SafSections sections;
  private final SafSupports supports;
  private final Map<String, SheetRow> cases;
  private final Map<String, String> names;

  /** By the name of a case and the text of a load, what it acts on, as often as it does. */
  private final Map<String, Map<String, List<String>>> loads = new LinkedHashMap<>();

  private boolean hasCombinations;

  SafLoads(SafModel model, SafMembers members, SafSections sections, SafSupports supports) {
    this.model = model;
    this.members = members;
    this.sections = sections;
    this.supports = supports;
    draft = model.draft;
    cases = model.byName("StructuralLoadCase");
    names = draft.names(cases.keySet(), "LC");
    cases
        .keySet()
        .forEach(name -> loads.put(requireNonNull(names.get(name)), new LinkedHashMap<>()));
  }

  void write() {
    cases.values().stream()
        .filter(row -> row.word("Load type").equals("selfweight"))
        .forEach(this::selfWeight);
    model.rows("StructuralPointAction").forEach(row -> concentrated(row, Measure.FORCE));
    model.rows("StructuralPointMoment").forEach(row -> concentrated(row, Measure.MOMENT));
    model.rows("StructuralCurveAction").forEach(this::distributed);
    model.rows("StructuralCurveActionThermal").forEach(this::thermal);
    model.rows("StructuralPointSupportDef").forEach(this::movement);
    cases.forEach(
        (original, row) -> {
          String name = requireNonNull(names.get(original));
          Map<String, List<String>> own = requireNonNull(loads.get(name));
          boolean permanent =
              row.choice("Action type", "Permanent", "Variable", "Accidental").equals("permanent");
          draft.add(
              Draft.Part.VARIABLES,
              "let " + name + " = " + (permanent ? 1 : 0),
              Draft.formerly(original, name),
              row.text("Description"),
              permanent ? "permanent" : row.word("Action type") + ", so 1 makes it act",
              own.isEmpty() ? "it has no loads here" : "");
          own.forEach(this::writeLoad);
        });
    draft.count("load case", cases.size());
    model.rows("StructuralLoadCombination").forEach(this::combination);
  }

  /** A selector holds a name once, so a load that acts twice takes two statements. */
  private void writeLoad(String load, List<String> targets) {
    Map<String, Integer> times = new HashMap<>();
    targets.stream()
        .collect(
            Collectors.groupingBy(
                name -> times.merge(name, 1, Integer::sum), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            selected -> draft.add(Draft.Part.LOADS, Draft.on("load " + load + " on", selected)));
  }

  private String caseOf(SheetRow row) {
    return row.reference(row.required("Load case"), names, "load case");
  }

  private void add(String loadCase, String load, String target) {
    requireNonNull(loads.get(loadCase))
        .computeIfAbsent(load, unused -> new ArrayList<>())
        .add(target);
  }

  /** "LC2 * 3 kN". */
  private String times(String loadCase, double value, Measure measure) {
    return value == 0
        ? "0"
        : (value < 0 ? "-" : "") + loadCase + " * " + draft.write(Math.abs(value), measure);
  }

  private void selfWeight(SheetRow row) {
    String loadCase = requireNonNull(names.get(row.text("Name")));
    for (SafSections.Stuff material : sections.materials()) {
      if (!(material.unitWeight() > 0)) {
        draft.remark(material.row(), "it has no 'Unit mass', so its members weigh nothing");
      } else if (!material.row().has("Unit mass")) {
        draft.remark(material.row(), "'Unit mass' is missing, so the usual one is taken");
      }
    }
    for (Chain chain : members.chains()) {
      double weight = chain.section().material().unitWeight();
      chain.links().stream()
          .filter(link -> weight > 0)
          .forEach(
              link ->
                  add(
                      loadCase,
                      "self_weight(" + times(loadCase, weight, Measure.UNIT_WEIGHT) + ")",
                      link.name()));
    }
  }

  /**
   * A load in the axes that its row uses. The suffix tells the two ends of a distributed one apart.
   */
  private static Vector3D stated(SheetRow row, String suffix, Measure measure) {
    row.required("Direction");
    String direction =
        measure == Measure.MOMENT
            ? row.choice("Direction", "Mx", "My", "Mz").substring(1)
            : row.choice("Direction", "X", "Y", "Z", "Vector");
    if (!direction.equals("vector")) {
      return SafModel.axis(direction).scalarMultiply(row.value("Value" + suffix, measure));
    }
    double[] parts = row.values("Vector" + suffix + " (X;Y;Z)", measure);
    if (parts.length != 3) {
      throw row.error("a vector has three numbers, as in (10;10;0)");
    }
    return new Vector3D(parts);
  }

  private static boolean isLocal(SheetRow row) {
    return row.choice("Coordinate system", "Global", "Local").equals("local");
  }

  private Vector3D global(SheetRow row, Vector3D stated, Chain.Link link) {
    return isLocal(row)
        ? new Vector3D(
            stated.getX(),
            link.local().get(0),
            stated.getY(),
            link.local().get(1),
            stated.getZ(),
            link.local().get(2))
        : model.ours(stated);
  }

  private void force(String loadCase, Vector3D vector, Measure measure, String at, String target) {
    String parts =
        IntStream.range(0, 3)
            .filter(axis -> Math.abs(vector.toArray()[axis]) > 1e-9 * vector.getNorm())
            .mapToObj(
                axis ->
                    (measure == Measure.MOMENT ? "m" : "")
                        + "xyz".charAt(axis)
                        + " = "
                        + times(loadCase, vector.toArray()[axis], measure))
            .collect(Collectors.joining(", "));
    if (!parts.isEmpty()) {
      add(loadCase, "force(" + parts + at + ")", target);
    }
  }

  private void concentrated(SheetRow row, Measure measure) {
    String loadCase = caseOf(row);
    Vector3D stated = stated(row, "", measure);
    if (row.choice("Force action", "In node", "On beam").equals("innode")) {
      String node = members.node(row, "Reference node");
      if (node != null) {
        force(loadCase, model.ours(stated), measure, "", node);
      }
      return;
    }
    Chain chain = members.chain(row, "Reference member");
    double repeats = Math.max(1, row.bare("Repeat (n)", 1));
    if (repeats > MOST_REPEATS) {
      throw row.error("'Repeat (n)' is more than " + MOST_REPEATS);
    }
    for (int i = 0; chain != null && i < repeats; i++) {
      double distance =
          Chain.distance(row, "Position x", chain.length())
              + (i == 0 ? 0 : i * Chain.distance(row, "Delta x", chain.length()));
      double place = Chain.isFromEnd(row) ? chain.length() - distance : distance;
      if (place < -Chain.NEAR || place > chain.length() + Chain.NEAR) {
        draft.remark(row, "what lies off its member is left out");
      } else {
        within(row, global(row, stated, chain.at(place)), measure, chain.at(place), place);
      }
    }
  }

  private void within(SheetRow row, Vector3D load, Measure measure, Chain.Link link, double place) {
    String loadCase = caseOf(row);
    if (place < link.from() + Chain.NEAR || place > link.to() - Chain.NEAR) {
      force(
          loadCase,
          load,
          measure,
          "",
          place < link.from() + Chain.NEAR ? link.start() : link.end());
      return;
    }
    double share = (place - link.from()) / link.length();
    Vector3D torque =
        link.along().scalarMultiply(measure == Measure.MOMENT ? load.dotProduct(link.along()) : 0);
    if (torque.getNorm() > ROUND_OFF * load.getNorm()) {
      draft.remark(
          row,
          "the part that twists its member acts at the two nodes beside it, by the rule of the lever");
      force(loadCase, torque.scalarMultiply(1 - share), measure, "", link.start());
      force(loadCase, torque.scalarMultiply(share), measure, "", link.end());
    }
    if (load.distance(torque) > ROUND_OFF * load.getNorm()) {
      force(
          loadCase, load.subtract(torque), measure, ", at = " + Measure.number(share), link.name());
    }
  }

  private @Nullable Chain loaded(SheetRow row) {
    if (row.word("Force action").matches("|onbeam")) {
      return members.chain(row, "Member");
    }
    draft.remark(row, "loads on ribs and edges are left out with their slabs and walls");
    return null;
  }

  private void distributed(SheetRow row) {
    Chain chain = loaded(row);
    if (chain == null) {
      return;
    }
    if (row.bare("Eccentricity ey", 0) != 0 || row.bare("Eccentricity ez", 0) != 0) {
      draft.remark(row, "its eccentricity is left out: it acts on the member's axis");
    }
    boolean back = Chain.isFromEnd(row);
    double reach = chain.length();
    if (row.word("Extent").equals("span") && chain.links().size() > 1) {
      reach = chain.at(back ? chain.length() : 0).length();
      draft.remark(row, "its span is taken to be the one at its origin");
    }
    double near = row.has("Start point") ? Chain.distance(row, "Start point", reach) : 0;
    double far = row.has("End point") ? Chain.distance(row, "End point", reach) : reach;
    if (!(far > near)) {
      draft.remark(row, "it ends where it starts or before, and is left out");
      return;
    }
    if (near < -Chain.NEAR || far > chain.length() + 10 * Chain.NEAR) {
      draft.remark(row, "what lies off its member is left out");
    }
    Vector3D first = stated(row, " 1", Measure.LINE_LOAD);
    Vector3D last =
        row.choice("Distribution", "Uniform", "Trapez").equals("trapez")
            ? stated(row, " 2", Measure.LINE_LOAD)
            : first;
    DoubleFunction<Vector3D> intensity =
        place ->
            first.add(
                ((back ? chain.length() - place : place) - near) / (far - near),
                last.subtract(first));
    for (Chain.Link link : chain.links()) {
      double from = Math.max(link.from(), back ? chain.length() - far : near);
      double to = Math.min(link.to(), back ? chain.length() - near : far);
      if (to - from > Chain.NEAR / 10) {
        spread(
            row,
            link,
            from,
            to,
            global(row, intensity.apply(from), link),
            global(row, intensity.apply(to), link));
      }
    }
  }

  private void spread(
      SheetRow row, Chain.Link link, double from, double to, Vector3D first, Vector3D last) {
    String loadCase = caseOf(row);
    Vector3D larger = first.getNorm() > last.getNorm() ? first : last;
    boolean projected =
        row.choice("Location", "Length", "Projection").equals("projection")
            && !isLocal(row)
            && larger.getNorm() > 0;
    double share = projected ? larger.normalize().crossProduct(link.along()).getNorm() : 1;
    String extent =
        (from - link.from() < Chain.NEAR / 10
                ? ""
                : ", from = " + Measure.number((from - link.from()) / link.length()))
            + (link.to() - to < Chain.NEAR / 10
                ? ""
                : ", to = " + Measure.number((to - link.from()) / link.length()));
    List<String> words =
        isLocal(row) ? List.of("across", "sideways", "along") : List.of("down", "right", "forward");
    List<Vector3D> ways =
        isLocal(row)
            ? List.of(link.across().negate(), link.normal(), link.along())
            : List.of(Vector3D.MINUS_J, Vector3D.PLUS_I, Vector3D.PLUS_K);
    for (int i = 0; i < 3; i++) {
      double start = part(first.scalarMultiply(share), ways.get(i), larger);
      double end = part(last.scalarMultiply(share), ways.get(i), larger);
      if (start != 0 || end != 0) {
        add(
            loadCase,
            (start == end
                    ? "uniform("
                    : "trapezoid(" + times(loadCase, start, Measure.LINE_LOAD) + ", ")
                + times(loadCase, end, Measure.LINE_LOAD)
                + extent
                + (words.get(i).equals("down") ? "" : ", direction = " + words.get(i))
                + ")",
            link.name());
      }
    }
  }

  private static double part(Vector3D load, Vector3D way, Vector3D scale) {
    return Math.abs(load.dotProduct(way)) > ROUND_OFF * scale.getNorm() ? load.dotProduct(way) : 0;
  }

  private void thermal(SheetRow row) {
    Chain chain = loaded(row);
    if (chain == null) {
      return;
    }
    String loadCase = caseOf(row);
    double share =
        row.has("End point")
            ? (Chain.distance(row, "End point", chain.length())
                    - Chain.distance(row, "Start point", chain.length()))
                / chain.length()
            : 1;
    double expansion = chain.section().material().expansion();
    if (share < 1 - 1e-3 || !(expansion > 0)) {
      draft.remark(
          row,
          expansion > 0
              ? "heat on a part of a member is left out"
              : "it is left out, since its material has no 'Thermal expansion'");
      return;
    }
    boolean even = row.choice("Variation", "Constant", "Linear").equals("constant");
    if (!even) {
      draft.remark(
          row, "the mean of its four temperatures is taken, and their differences are left out");
    }
    double change =
        even
            ? row.value("deltaT", Measure.WARMING)
            : Stream.of("L", "R", "T", "B")
                .mapToDouble(side -> row.value("Temp" + side, Measure.WARMING) / 4)
                .sum();
    chain
        .links()
        .forEach(
            link ->
                add(
                    loadCase,
                    "temperature(change = "
                        + times(loadCase, change, Measure.WARMING)
                        + ", expansion = "
                        + Measure.number(expansion)
                        + " / 1 K)",
                    link.name()));
  }

  private void movement(SheetRow row) {
    String loadCase = caseOf(row);
    row.required("Direction");
    String direction = row.choice("Direction", "X", "Y", "Z", "Rx", "Ry", "Rz");
    boolean turns = direction.startsWith("r");
    Vector3D way = model.ours(SafModel.axis(direction.replace("r", "")));
    int axis = SafModel.index(way);
    String node = supports.moved(row, axis + (turns ? 3 : 0));
    if (node != null) {
      Measure measure = turns ? Measure.SMALL_ANGLE : Measure.SIZE;
      add(
          loadCase,
          "displacement("
              + (turns ? List.of("rotation_x", "rotation_y", "rotation") : List.of("x", "y", "z"))
                  .get(axis)
              + " = "
              + times(
                  loadCase,
                  way.toArray()[axis]
                      * row.value(turns ? "Rotation value" : "Translation value", measure),
                  measure)
              + ")",
          node);
    }
  }

  private void combination(SheetRow row) {
    if (row.word("Category").startsWith("according") || row.word("Type").equals("envelope")) {
      draft.remark(
          row,
          "it is a rule for making combinations, not one with factors, and is left out; en1990_ultimate(…) and its like make such sets");
      return;
    }
    Map<String, Double> factors = new LinkedHashMap<>();
    loads.keySet().forEach(name -> factors.put(name, 0.0));
    for (String column : row.cells().keySet()) {
      String number = column.replace("loadcasename", "");
      if (number.matches("\\d+") && !number.equals(column)) {
        factors.merge(
            row.reference(row.text(column), names, "load case"),
            row.bare("Load factor " + number, 1) * row.bare("Multiplier " + number, 1),
            Double::sum);
      }
    }
    if (!hasCombinations) {
      draft.add(Draft.Part.RESULTS, "analysis form = form() on base");
    }
    hasCombinations = true;
    String name = draft.name(row.required("Name"), "CO");
    draft.add(
        Draft.Part.COMBINATIONS,
        Draft.wrapped(
            "scenario " + name + " { ",
            factors.entrySet().stream()
                .map(each -> "let " + each.getKey() + " = " + Measure.number(each.getValue()))
                .toList(),
            "  ",
            " }"),
        Draft.formerly(row.text("Name"), name),
        row.text("Category"),
        row.text("Description"));
  }
}
