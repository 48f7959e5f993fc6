package org.betaframe.application.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Limits;
import org.betaframe.study.structure.Connection;
import org.betaframe.study.structure.LocalAxes;
import org.betaframe.study.structure.MemberEnds;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.SpaceVector;
import org.jspecify.annotations.Nullable;

/** The nodes and members of a model. */
final class SafMembers {
  /** How far an inner node may lie off its member, in m. */
  private static final double OFF_LINE = 0.01;

  private static final List<String> ECCENTRICITIES =
      List.of(
          "Eccentricity ey",
          "Eccentricity ez",
          "Analysis Y Eccentricity of Beg Node",
          "Analysis Y Eccentricity of End Node",
          "Analysis Z Eccentricity of Beg Node",
          "Analysis Z Eccentricity of End Node");

  /** A node: one of the model, or one that a support within a member needs. */
  private record Joint(String name, String original, Vector3D place) {}

  private final SafModel model;
  private final Draft draft;
  private final Map<String, Joint> joints = new LinkedHashMap<>();
  private final Set<Joint> used = new LinkedHashSet<>();
  private final Map<String, SheetRow> rows;
  private final Map<String, Chain> chains = new LinkedHashMap<>();

  /** By the row of a support within a member, its node. */
  private final Map<Integer, Joint> props = new HashMap<>();

  private final boolean flat;

  SafMembers(SafModel model, SafSections sections) {
    this.model = model;
    draft = model.draft;
    Map<String, SheetRow> nodeRows = model.byName("StructuralPointConnection");
    rows = model.byName("StructuralCurveMember");
    Map<String, String> nodeNames = draft.names(nodeRows.keySet(), "N");
    Map<String, String> names = draft.names(rows.keySet(), "M");
    nodeRows.forEach(
        (name, row) ->
            joints.put(
                name,
                new Joint(requireNonNull(nodeNames.get(name)), name, model.coordinates(row))));
    Map<String, List<SheetRow>> supports = byMember("StructuralPointSupport");
    Map<String, List<Joint>> paths = new LinkedHashMap<>();
    int count = 0;
    for (SheetRow row : rows.values()) {
      List<Joint> path = path(row);
      if (path.size() < 2 || sections.of(row).isEmpty()) {
        draft.remark(
            row,
            path.size() < 2
                ? "it has no length, and is left out"
                : "it is left out, since the stiffness of its section is not known");
        continue;
      }
      supports.getOrDefault(row.text("Name"), List.of()).stream()
          .filter(SafSupports::isWithinMember)
          .forEach(support -> prop(support, path));
      paths.put(row.text("Name"), path);
      used.addAll(path);
      count += path.size() - 1;
      if (count > Limits.MEMBERS) {
        throw row.error("a frame may have at most " + Limits.MEMBERS + " members");
      }
    }
    if (paths.isEmpty()) {
      throw rows.values()
          .iterator()
          .next()
          .error("no member has both a length and a section whose stiffness is known");
    }
    flat =
        used.stream()
                .map(joint -> draft.write(joint.place.getZ(), Measure.LENGTH))
                .distinct()
                .count()
            == 1;
    Stream.concat(joints.values().stream().filter(used::contains), used.stream())
        .distinct()
        .forEach(
            joint ->
                draft.add(
                    Draft.Part.NODES,
                    "node " + joint.name + " = " + draft.write(joint.place),
                    Draft.formerly(joint.original, joint.name)));
    Map<String, List<SheetRow>> releases = byMember("RelConnectsStructuralMember");
    paths.forEach(
        (name, path) -> {
          SheetRow row = requireNonNull(rows.get(name));
          write(
              row,
              requireNonNull(names.get(name)),
              path,
              sections.of(row).orElseThrow(),
              new Releases(model, row, releases.getOrDefault(name, List.of())));
        });
    draft.count("node", used.size());
    draft.count("member", count);
    if (count > paths.size()) {
      draft.say(
          "A member with inner nodes is a list of members. Give a code check its true buckling lengths.");
    }
  }

  private Map<String, List<SheetRow>> byMember(String sheet) {
    return model.rows(sheet).stream()
        .filter(row -> row.has("Member") || sheet.startsWith("Rel"))
        .collect(
            Collectors.groupingBy(
                row -> row.reference(row.required("Member"), rows, "member").text("Name")));
  }

  /** Its nodes in order, the inner ones too. */
  private List<Joint> path(SheetRow row) {
    List<Joint> path = new ArrayList<>();
    for (String name :
        row.has("Nodes")
            ? row.items("Nodes")
            : List.of(row.required("Begin node"), row.required("End node"))) {
      Joint joint = row.reference(name, joints, "node");
      if (path.isEmpty() || path.get(path.size() - 1).place.distance(joint.place) > Chain.NEAR) {
        path.add(joint);
      }
    }
    if (row.items("Segments").stream().anyMatch(segment -> !SheetRow.key(segment).equals("line"))) {
      draft.remark(row, "its curves are replaced by straight lines between their nodes");
    }
    for (String name : path.size() < 2 ? List.<String>of() : row.items("Internal nodes")) {
      Joint inner = row.reference(name, joints, "node");
      if (!path.contains(inner) && !insert(inner, path)) {
        draft.remark(
            row,
            "an internal node is off its line, or at another of its nodes, and is not joined to it");
      }
    }
    return path;
  }

  private static boolean insert(Joint inner, List<Joint> path) {
    for (int i = 1; i < path.size(); i++) {
      Vector3D span = path.get(i).place.subtract(path.get(i - 1).place);
      Vector3D offset = inner.place.subtract(path.get(i - 1).place);
      double along = offset.dotProduct(span.normalize());
      if (along > Chain.NEAR
          && along < span.getNorm() - Chain.NEAR
          && offset.crossProduct(span.normalize()).getNorm() < OFF_LINE) {
        path.add(i, inner);
        return true;
      }
    }
    return false;
  }

  private void prop(SheetRow support, List<Joint> path) {
    double length =
        IntStream.range(1, path.size())
            .mapToDouble(i -> path.get(i).place.distance(path.get(i - 1).place))
            .sum();
    double distance = Chain.distance(support, "Position x", length);
    double left = Chain.isFromEnd(support) ? length - distance : distance;
    for (int i = 0; i < path.size() && left > -Chain.NEAR; i++) {
      Vector3D span = path.get(Math.min(i + 1, path.size() - 1)).place.subtract(path.get(i).place);
      if (left > Chain.NEAR && left < span.getNorm() - Chain.NEAR) {
        String name = draft.name("at_" + support.text("Name"), "N");
        path.add(i + 1, new Joint(name, name, path.get(i).place.add(left, span.normalize())));
      } else if (left <= Chain.NEAR) {
        props.put(support.number(), path.get(i));
        return;
      }
      left -= path.get(Math.min(i + 1, path.size() - 1)).place.distance(path.get(i).place);
    }
    throw support.error("'Position x' is off its member");
  }

  private void write(
      SheetRow row, String name, List<Joint> path, SafSections.Written section, Releases releases) {
    if (row.has("Arbitrary definition")) {
      draft.remark(row, "its haunches or taper are left out: it has its one section throughout");
    }
    if (!row.word("System line").matches("|cent(re|er)")
        || ECCENTRICITIES.stream().anyMatch(column -> row.bare(column, 0) != 0)) {
      draft.remark(row, "its eccentricity is left out: its centroid runs through its nodes");
    }
    List<Chain.Link> links = new ArrayList<>();
    boolean whole = path.size() == 2;
    for (int i = 1; i < path.size(); i++) {
      Joint start = path.get(i - 1);
      Joint end = path.get(i);
      String own = whole ? name : draft.name(name + "_" + i, "M");
      LocalAxes plain =
          new Connection(node(start), node(end), MemberEnds.RIGID, Expr.ZERO, null)
              .named(own, flat, null, null)
              .axes();
      List<Vector3D> local =
          localAxes(row, start.place, vector(plain.along()), vector(plain.across()));
      Vector3D height = local.get(model.heightAlongY ? 1 : 2);
      // Every section that is written is as stiff upside down, so half a turn is none.
      double roll =
          Math.toRadians(
              Math.rint(
                      1e5
                          * Math.toDegrees(
                              Math.atan2(
                                  height.dotProduct(vector(plain.normal())),
                                  height.dotProduct(vector(plain.across())))))
                  / 1e5);
      roll -= Math.PI * Math.ceil(roll / Math.PI - 0.5 - 1e-12);
      Vector3D across =
          new Vector3D(
              Math.cos(roll), vector(plain.across()), Math.sin(roll), vector(plain.normal()));
      links.add(
          new Chain.Link(
              own,
              start.name,
              end.name,
              i == 1 ? 0 : links.get(i - 2).to(),
              start.place.distance(end.place),
              local,
              across,
              local.get(0).crossProduct(across)));
      String arguments = start.name + ", " + end.name + ", " + section.name();
      draft.add(
          Draft.Part.MEMBERS,
          "member "
              + own
              + " = "
              + (releases.isTie()
                  ? "tie(" + arguments
                  : "frame("
                      + arguments
                      + (Math.abs(roll) < 1e-9
                          ? ""
                          : ", roll = " + draft.write(roll, Measure.ANGLE))
                      + releases.arguments(i == 1, i == path.size() - 1))
              + ")",
          whole ? Draft.formerly(row.text("Name"), name) : "");
    }
    if (!whole) {
      draft.add(
          Draft.Part.MEMBERS,
          Draft.on("let " + name + " =", links.stream().map(Chain.Link::name).toList()),
          Draft.formerly(row.text("Name"), name));
    }
    chains.put(row.text("Name"), new Chain(row, section, links));
  }

  private static Node node(Joint joint) {
    return new Node(
        joint.name,
        Expr.constant(joint.place.getX()),
        Expr.constant(joint.place.getY()),
        Expr.constant(joint.place.getZ()),
        null,
        null);
  }

  private static Vector3D vector(SpaceVector fixed) {
    return new Vector3D(fixed.x().atMean(), fixed.y().atMean(), fixed.z().atMean());
  }

  /** The model's x, y and z of a straight piece. Without a rule, its section stands upright. */
  private List<Vector3D> localAxes(SheetRow row, Vector3D start, Vector3D x, Vector3D upright) {
    String rule =
        row.choice("LCS", "Standard", "y by vector", "z by vector", "y by point", "z by point");
    Vector3D given =
        rule.equals("standard")
            ? Vector3D.ZERO
            : model.coordinates(row).subtract(rule.endsWith("point") ? start : Vector3D.ZERO);
    Vector3D square = given.subtract(given.dotProduct(x), x);
    boolean known = square.getNorm() > 1e-6 * given.getNorm();
    if (!known) {
      draft.remark(
          row,
          "its LCS gives no direction across it, so its section stands upright before its rotation");
    }
    Vector3D stated = known ? square.normalize() : upright;
    Vector3D y =
        (known ? rule.startsWith("y") : model.heightAlongY) ? stated : stated.crossProduct(x);
    double angle = row.value("LCS Rotation", Measure.ANGLE, 0);
    Vector3D turned = new Vector3D(Math.cos(angle), y, Math.sin(angle), x.crossProduct(y));
    return List.of(x, turned, x.crossProduct(turned));
  }

  /** Whether all nodes have one z. */
  boolean isFlat() {
    return flat;
  }

  Collection<Chain> chains() {
    return chains.values();
  }

  /** The member that a cell names. Null, with a remark, if that is left out. */
  @Nullable Chain chain(SheetRow row, String column) {
    Chain chain = chains.get(row.reference(row.required(column), rows, "member").text("Name"));
    if (chain == null) {
      draft.remark(row, "it is left out with its member");
    }
    return chain;
  }

  /**
   * The study's name of the node that a cell names. Null, with a remark, if no member reaches that.
   */
  @Nullable String node(SheetRow row, String column) {
    Joint joint = row.reference(row.required(column), joints, "node");
    if (!used.contains(joint)) {
      draft.remark(row, "it is left out, since its node has no member");
    }
    return used.contains(joint) ? joint.name : null;
  }

  /** The same for a support within a member. */
  @Nullable String prop(SheetRow support) {
    return chain(support, "Member") == null
        ? null
        : requireNonNull(props.get(support.number())).name;
  }
}
