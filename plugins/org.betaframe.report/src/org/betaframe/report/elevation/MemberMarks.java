package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;

/** Draws members in the colour of their β, with their hinges and labels. */
final class MemberMarks {
  /** Where a typical member has no more pixels than this, only the worst few are labelled. */
  private static final int AFAR = 30;

  private static final int WORST_FEW = 10;

  private static final double[] ALONG = {0.5, 0.35, 0.65, 0.25, 0.75};
  private static final List<Point> AROUND =
      Stream.of(
              new Point(1, -1),
              new Point(-1, -1),
              new Point(1, 0),
              new Point(-1, 0),
              new Point(1, 1),
              new Point(-1, 1),
              new Point(0, -1),
              new Point(0, 1))
          .map(Point::unit)
          .toList();

  private final Sheet sheet;
  private final Palette palette;
  private final Map<String, Result> governing;

  private final double thickness;
  private int callouts;

  MemberMarks(Sheet sheet) {
    this.sheet = sheet;
    palette = sheet.palette;
    governing = sheet.scene.governing();
    thickness =
        sheet.crowded
            ? Math.max(1, Math.min(2.5, sheet.unit / 30))
            : Math.max(1.5, Math.min(3.5, sheet.unit / 9));
  }

  /**
   * A missed target is thicker and no answer is dashed, so that neither depends on colour alone.
   */
  static Pen pen(Rating rating, Palette palette, double thickness) {
    double weight = rating.isAlarming() ? 1.5 : rating == Rating.UNCHECKED ? 0.7 : 1;
    return new Pen(palette.of(rating), thickness * weight, rating == Rating.NO_ANSWER);
  }

  static Pen removedPen(Palette palette) {
    return new Pen(palette.pencil(), 1, true);
  }

  void highlight(Set<String> names) {
    Colour glow = palette.highlight();
    for (Member member : sheet.scene.members()) {
      if (names.contains(member.name()) && isEndOn(member)) {
        sheet.tint(square(sheet.middle(member), halfColumn() + 4, glow));
      } else if (names.contains(member.name())) {
        sheet.tint(
            new Mark.Line(
                sheet.pixel(member.start()),
                sheet.pixel(member.end()),
                new Pen(glow, Math.max(sheet.crowded ? 9 : 0, 3 * thickness + 1))));
      }
    }
    for (Node node : sheet.scene.structure().nodes()) {
      if (names.contains(node.name())) {
        sheet.tint(new Mark.Disc(sheet.pixel(node), 2.5 * thickness + 1, glow, new Pen(glow, 1)));
      }
    }
  }

  void draw() {
    Structure structure = sheet.scene.structure();
    for (Member member : structure.removed()) {
      Point start = sheet.pixel(member.start());
      Point end = sheet.pixel(member.end());
      sheet.line(removedPen(palette), start, end);
      Point middle = sheet.middle(member);
      double arm =
          isEndOn(member) ? halfColumn() + 2 : Math.max(sheet.crowded ? 4 : 0, 1.3 * thickness);
      Pen cross = new Pen(palette.ink(), 1.5);
      sheet.line(cross, middle.plus(-arm, -arm), middle.plus(arm, arm));
      sheet.line(cross, middle.plus(-arm, arm), middle.plus(arm, -arm));
    }
    List<Member> visible =
        new ArrayList<>(
            structure.members().stream()
                .filter(member -> sheet.shows(member) && !isEndOn(member))
                .toList());
    if (sheet.scene.isOblique()) {
      SpacePoint near = sheet.viewport.camera().towardsViewer();
      IdentityHashMap<Member, Double> depths = new IdentityHashMap<>();
      visible.forEach(
          member ->
              depths.put(
                  member,
                  near.dot(
                      sheet
                          .scene
                          .position(member.start())
                          .towards(sheet.scene.position(member.end()), 0.5))));
      visible.sort(Comparator.comparing(depths::get));
    }
    for (Member member : visible) {
      sheet.line(pen(member), sheet.pixel(member.start()), sheet.pixel(member.end()));
    }
    Pen outline = new Pen(palette.ink(), 1);
    for (Node node : structure.nodes()) {
      if (governing.containsKey(node.name())) {
        sheet.disc(sheet.pixel(node), 1.7 * thickness, pen(node).colour(), outline);
      } else if (sheet.unit > 25
          && !sheet.crowded
          && sheet.viewport.shows(sheet.pixel(node), sheet.pixel(node), 0)) {
        sheet.disc(sheet.pixel(node), 0.7 * thickness, palette.ink(), outline);
      }
    }
    for (Member column : structure.members()) {
      if (isEndOn(column)) {
        Point at = sheet.middle(column);
        double half = halfColumn();
        sheet.tint(square(at, half + 1, palette.paper()));
        sheet.tint(square(at, half, pen(column).colour()));
        sheet.reserveBox(at.plus(-half, -half), 2 * half, 2 * half);
      }
    }
    for (Member each : sheet.crowded && sheet.unit < 2 * AFAR ? List.<Member>of() : visible) {
      Member member = sheet.scene.cut().bending(each);
      if (member.hingedStart()) {
        hinge(member.start(), member.end());
      }
      if (member.hingedEnd()) {
        hinge(member.end(), member.start());
      }
      if (member.isTie()) {
        turnbuckle(member);
      }
      if (member.ends().startSpring() != null) {
        coil(member.start(), member.end());
      }
      if (member.ends().endSpring() != null) {
        coil(member.end(), member.start());
      }
    }
  }

  private boolean isEndOn(Member member) {
    return sheet.scene.cut().seesEndOn(member);
  }

  /** In pixels, for the square that stands for a column in a plan. */
  private double halfColumn() {
    return (showsLosses() ? 3 : 1.7) * thickness;
  }

  private boolean showsLosses() {
    return sheet.scene.cut().kind() == Cutaway.Kind.LOSSES;
  }

  static Mark square(Point middle, double half, Colour fill) {
    return Mark.Area.rectangle(middle.plus(-half, -half), 2 * half, 2 * half, fill);
  }

  /** The mark of a tie. It is off the middle, where diagonals cross. */
  private void turnbuckle(Member tie) {
    Point start = sheet.pixel(tie.start());
    Point along = sheet.pixel(tie.end()).minus(start).unit();
    Point centre = start.towards(sheet.pixel(tie.end()), 0.2);
    List<Point> corners =
        List.of(
            centre.plus(along, 3 * thickness),
            centre.plus(along.normal(), 1.2 * thickness),
            centre.plus(along, -3 * thickness),
            centre.plus(along.normal(), -1.2 * thickness),
            centre.plus(along, 3 * thickness));
    sheet.tint(new Mark.Area(corners, palette.paper()));
    sheet.line(new Pen(palette.ink(), 1.2), corners);
  }

  /** A semi-rigid end: a spiral in the place of a hinge's ring. */
  private void coil(Node at, Node other) {
    Point joint = sheet.pixel(at);
    double radius = 2 * thickness;
    Point centre = joint.plus(sheet.pixel(other).minus(joint).unit(), 1.8 * radius);
    sheet.disc(centre, radius, palette.paper(), new Pen(palette.paper(), 1));
    sheet.line(new Pen(palette.ink(), 1.2), SupportMarks.spiral(centre, radius));
  }

  private void hinge(Node at, Node other) {
    Point joint = sheet.pixel(at);
    Point centre = joint.plus(sheet.pixel(other).minus(joint).unit(), 2.6 * thickness);
    sheet.disc(centre, thickness, palette.paper(), new Pen(palette.ink(), 1.2));
  }

  /**
   * Labels what has room, the worst first. Where room is short, β comes before the name.
   *
   * @return whether each member and each checked node got its whole label
   */
  boolean label() {
    Map<String, MemberOrNode> elements = new LinkedHashMap<>();
    sheet.scene.members().forEach(member -> elements.put(member.name(), member));
    sheet.scene.structure().nodes().forEach(node -> elements.put(node.name(), node));
    Set<Member> removed = new HashSet<>(sheet.scene.structure().removed());
    if (sheet.crowded) {
      governing.entrySet().stream()
          .filter(
              each ->
                  elements.get(each.getKey()) instanceof Member member
                      && sheet.shows(member)
                      && !removed.contains(member))
          .limit(WORST_FEW)
          .forEach(
              each -> label(Objects.requireNonNull(elements.get(each.getKey())), each.getValue()));
      return true;
    }
    boolean whole = true;
    for (Map.Entry<String, Result> each : governing.entrySet()) {
      MemberOrNode element = elements.remove(each.getKey());
      if (element instanceof Member member && removed.contains(member) && !showsLosses()) {
        elements.put(member.name(), member);
      } else if (element != null) {
        whole &= label(element, each.getValue());
      }
    }
    for (MemberOrNode element : elements.values()) {
      if (element instanceof Member member && (!showsLosses() || isEndOn(member))) {
        whole &= sheet.label(names(member), spots(member));
      }
    }
    for (MemberOrNode element : elements.values()) {
      if (element instanceof Node node
          && !showsLosses()
          && (element.place() == null
              || (sheet.scene.shows(Layer.REACTIONS)
                  && !sheet.scene.structure().support(node).equals(Support.NONE)))) {
        sheet.label(names(element), spots(element));
      }
    }
    return whole;
  }

  private boolean label(MemberOrNode element, Result result) {
    String flag = result.warnings().isEmpty() ? "" : " !";
    String beta = Wording.withSymbol(result, " ");
    Utilisation utilisation = sheet.scene.utilisations().get(element.name());
    boolean exceeded = utilisation != null && utilisation.isExceeded();
    String code = utilisation == null ? "" : ", u " + Wording.utilisation(utilisation);
    Lettering lettering =
        new Lettering(palette.ink(), 11, Rating.of(result).isAlarming() || exceeded);
    Sheet.Words full = new Sheet.Words(beta + flag + code, lettering);
    List<Sheet.Spot> spots = spots(element);
    List<Sheet.Words> lines = new ArrayList<>(names(element));
    lines.add(full);
    if (showsLosses()) {
      lines.add(
          new Sheet.Words(
              "in " + Objects.requireNonNullElse(result.member(), result.check().name()),
              new Lettering(palette.pencil(), 10, false)));
    }
    if (sheet.unit > 45 && !sheet.crowded && sheet.label(lines, spots)) {
      return true;
    }
    Lettering small = new Lettering(palette.ink(), 10, lettering.bold());
    // Among the figures of a diagram, a bare number would pass for a force.
    String figure =
        !beta.startsWith("β")
            ? "no β"
            : sheet.scene.isSolved() || sheet.scene.shows(Layer.DIMENSIONS)
                ? beta
                : Wording.beta(result);
    Sheet.Words brief = new Sheet.Words(figure + flag + (exceeded ? code : ""), small);
    if ((sheet.unit > AFAR && !sheet.crowded) || element instanceof Node) {
      sheet.label(List.of(brief), spots);
    } else if (element instanceof Member member && sheet.shows(member) && callouts++ < WORST_FEW) {
      callOut(member, new Sheet.Words(member.name() + " " + full.text(), lettering), brief);
    }
    return false;
  }

  /**
   * Beside the frame, with a line to the member; or at the member if the frame fills the picture.
   */
  void callOut(Member member, Sheet.Words words, Sheet.Words brief) {
    Point middle = sheet.pixel(member.start()).towards(sheet.pixel(member.end()), 0.5);
    DoubleSummaryStatistics span =
        sheet.scene.positions().stream()
            .mapToDouble(place -> sheet.viewport.toPixel(place).x())
            .summaryStatistics();
    Point way = new Point(2 * middle.x() < span.getMin() + span.getMax() ? -1 : 1, 0);
    double edge = (way.x() < 0 ? span.getMin() : span.getMax()) + 24 * way.x();
    if (sheet.scene.isOblique()) {
      double room = words.lettering().width(words.text()) + 12;
      edge = Math.max(room, Math.min(sheet.viewport.width() - room, edge));
    }
    for (int step = 0; step < 2 * WORST_FEW; step++) {
      Point end = new Point(edge, middle.y() + 8 * step * (step % 2 == 0 ? 1 : -1));
      if (sheet.label(List.of(words), List.of(new Sheet.Spot(end, way)))) {
        sheet.tint(new Mark.Line(middle, end, new Pen(palette.pencil(), 0.8)));
        return;
      }
    }
    sheet.label(List.of(brief), spots(member));
  }

  /** Its own, and that of its section if those are shown. */
  private List<Sheet.Words> names(MemberOrNode element) {
    Sheet.Words own = new Sheet.Words(element.name(), new Lettering(palette.pencil(), 10, false));
    String section = sheet.scene.sectionNames().get(element.name());
    return section == null
        ? List.of(own)
        : List.of(own, new Sheet.Words(section, new Lettering(palette.ink(), 10, false)));
  }

  /** Below a beam or to the right of a column first, so that a label's owner is never in doubt. */
  List<Sheet.Spot> spots(MemberOrNode element) {
    if (element instanceof Node node) {
      return AROUND.stream()
          .map(way -> new Sheet.Spot(sheet.pixel(node).plus(way, 4), way))
          .toList();
    }
    Member member = (Member) element;
    if (isEndOn(member)) { // The second ring clears a footing.
      return Stream.of(halfColumn(), 16.0)
          .flatMap(
              gap ->
                  AROUND.stream()
                      .map(way -> new Sheet.Spot(sheet.middle(member).plus(way, gap), way)))
          .toList();
    }
    if (!sheet.shows(member) || (sheet.unit <= 45 && !governing.containsKey(member.name()))) {
      return List.of();
    }
    Point start = sheet.pixel(member.start());
    Point end = sheet.pixel(member.end());
    Point side = end.minus(start).unit().normal();
    side = side.x() + 1.5 * side.y() < 0 ? side.times(-1) : side;
    List<Sheet.Spot> spots = new ArrayList<>();
    for (Point way : sheet.unit > 45 ? List.of(side, side.times(-1)) : List.of(side)) {
      for (double fraction : ALONG) {
        spots.add(new Sheet.Spot(start.towards(end, fraction), way));
      }
    }
    for (int further = 4; further <= sheet.unit / 5; further += 6) {
      spots.add(new Sheet.Spot(start.towards(end, 0.5).plus(side, further), side));
    }
    return spots;
  }

  private Pen pen(MemberOrNode element) {
    if (!sheet.scene.look().betas()) {
      return new Pen(palette.ink(), 0.7 * thickness);
    }
    Result result = governing.get(element.name());
    Rating rating = Rating.of(result);
    return result != null && rating == Rating.NO_TARGET
        ? new Pen(palette.ofBeta(Rating.betaOrBound(result)), thickness)
        : pen(rating, palette, thickness);
  }
}
