package org.betaframe.report.elevation;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;

/**
 * Draws a scene.
 *
 * @param highlighted the names of members and nodes to mark
 * @param staleness why the drawing is out of date, or empty; a stale drawing is faded
 */
public record Elevation(Scene scene, Palette palette, Set<String> highlighted, String staleness) {
  private static final double PICK_RADIUS = 7;
  private static final int LARGEST_PAGE = 16_000;
  private static final int NARROWEST_PAGE = 720;

  private record Drawn(Picture picture, boolean wholeLabels) {}

  /** The corners of the frame on the page, in metres. */
  private record Extent(Point low, Point high) {
    static Extent of(Scene scene) {
      List<Point> points = scene.positions().stream().map(scene.camera()::of).toList();
      DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
      DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
      return points.isEmpty()
          ? new Extent(new Point(0, 0), new Point(1, 0))
          : new Extent(new Point(x.getMin(), y.getMin()), new Point(x.getMax(), y.getMax()));
    }

    Point size() {
      return high.minus(low);
    }
  }

  /** For print. */
  public static Elevation of(Scene scene) {
    return new Elevation(scene, Palette.LIGHT, Set.of(), "");
  }

  /** The view that shows the whole frame. */
  public Viewport fit(int width, int height) {
    Margins margins = new Margins(scene, width, palette, staleness);
    Extent extent = Extent.of(scene);
    Point size = extent.size().plus(clearance(), clearance());
    double room = height - margins.top() - margins.bottom();
    double side = Math.min(side(), width / (scene.structure().spatial() ? 6.0 : 8.0));
    double above =
        Math.min(
            scene.cut().isPlan() ? 64 : scene.shows(Layer.LOADS) ? 46 : scene.isSolved() ? 26 : 18,
            room / 7);
    double below = beneath() > 0 ? 46 + beneath() : Math.min(46, room / 7);
    double scale =
        Math.min(
            Math.max(10, width - 2 * side - beside()) / Math.max(size.x(), 1e-9),
            Math.max(10, room - above - below) / Math.max(size.y(), 1e-9));
    Point middle = extent.low.towards(extent.high, 0.5);
    Point centre = new Point((width + beside()) / 2, margins.top() + (room + above - below) / 2);
    return new Viewport(width, height, scale, centre.plus(middle, -scale), scene.camera());
  }

  /** The pixels for labels on either side of the frame. */
  private double side() {
    return scene.isOblique() ? 130 : scene.structure().spatial() ? 84 : 56;
  }

  /** The metres that diagrams add to the frame's width and height. */
  private double clearance() {
    return 2 * ResponseMarks.reach(scene);
  }

  /** The pixels that dimensions need to the left of the frame. */
  private double beside() {
    return hasDimensions() ? DimensionMarks.ROOM + 16 : 0;
  }

  private boolean hasDimensions() {
    return scene.shows(Layer.DIMENSIONS) && !scene.isOblique();
  }

  /** The pixels that dimensions and reactions need below it. */
  private double beneath() {
    return (hasDimensions() ? DimensionMarks.ROOM - 8 : 0)
        + (scene.shows(Layer.REACTIONS) ? ReactionMarks.ROOM - 14 : 0);
  }

  /** Labels that have no room at this scale are left out, those of the safest members first. */
  public Picture picture(Viewport viewport) {
    return draw(viewport).picture;
  }

  /** On a page that is as large as it must be for each member's name and β. */
  public Picture page() {
    Point size = Extent.of(scene).size().plus(clearance(), clearance());
    double scale =
        Math.max(
            (scene.isOblique() ? 40 : 100) / scene.typicalLength(),
            (scene.isOblique() ? 600 : 420) / Math.max(size.x(), size.y()));
    double largest = LARGEST_PAGE / Math.max(size.x(), size.y());
    for (int attempt = 0; ; attempt++, scale *= 1.3) {
      int width =
          (int)
              Math.max(NARROWEST_PAGE, size.x() * Math.min(scale, largest) + 2 * side() + beside());
      Margins margins = new Margins(scene, width, palette, staleness);
      double frame =
          scene.members().isEmpty()
              ? 0
              : Math.max(scene.cut().isPlan() ? 450 : 330, size.y() * Math.min(scale, largest) + 92)
                  + beneath();
      Drawn drawn = draw(fit(width, (int) (frame + margins.top() + margins.bottom())));
      if (drawn.wholeLabels || scene.isOblique() || scale >= largest || attempt == 7) {
        return drawn.picture;
      }
    }
  }

  /**
   * The node or member at a pixel. A column in a plan is preferred, then a node, then what is
   * nearer.
   */
  public Optional<MemberOrNode> pick(Viewport viewport, Point pixel) {
    Function<Node, Point> place = node -> viewport.toPixel(scene.position(node));
    double radius = Math.min(PICK_RADIUS, scene.typicalLength() * viewport.scale() / 5);
    ToDoubleFunction<Member> distance =
        m -> pixel.distanceTo(place.apply(m.start()), place.apply(m.end()));
    SpacePoint near = viewport.camera().towardsViewer();
    // Within the width of a line, depth decides.
    Comparator<Member> best =
        Comparator.comparingDouble(
                (Member m) ->
                    scene.isOblique()
                        ? Math.floor(distance.applyAsDouble(m) / 2)
                        : distance.applyAsDouble(m))
            .thenComparingDouble(
                m -> -near.dot(scene.position(m.start()).towards(scene.position(m.end()), 0.5)));
    List<Member> within =
        scene.members().stream()
            .filter(
                m -> distance.applyAsDouble(m) <= PICK_RADIUS + (scene.cut().seesEndOn(m) ? 4 : 0))
            .sorted(best)
            .toList();
    return Stream.<Stream<? extends MemberOrNode>>of(
            within.stream().filter(scene.cut()::seesEndOn),
            scene.structure().nodes().stream()
                .filter(
                    node ->
                        place.apply(node).minus(pixel).length()
                            <= (scene.isOblique() ? radius / 2 : radius))
                .sorted(Comparator.comparingDouble(node -> -near.dot(scene.position(node)))),
            within.stream())
        .<MemberOrNode>flatMap(each -> each)
        .findFirst();
  }

  private Drawn draw(Viewport viewport) {
    int width = viewport.width();
    int height = viewport.height();
    Margins margins = new Margins(scene, width, palette, staleness);
    Sheet sheet = new Sheet(scene, viewport, palette);
    sheet.reserveBox(new Point(0, 0), width, margins.top());
    sheet.reserveBox(new Point(0, height - margins.bottom()), width, margins.bottom());
    MemberMarks members = new MemberMarks(sheet);
    LoadMarks loads = new LoadMarks(sheet);
    ResponseMarks responses = new ResponseMarks(sheet);
    ImportanceMarks importance = new ImportanceMarks(sheet);
    AxisMarks.draw(sheet, height - margins.bottom());
    importance.draw();
    members.highlight(highlighted);
    responses.drawDiagram();
    loads.draw();
    new SupportMarks(sheet).draw();
    members.draw();
    responses.drawDeformed();
    HingeMarks.draw(sheet);
    new DimensionMarks(sheet).draw();
    new ReactionMarks(sheet).draw();
    responses.label();
    importance.label(members);
    boolean whole = members.label();
    loads.label();
    List<Mark> marks = sheet.marks();
    if (!staleness.isEmpty()) {
      marks.add(Mark.Area.rectangle(new Point(0, 0), width, height, palette.paper().faded(0.55)));
    }
    marks.addAll(margins.marks(height));
    return new Drawn(new Picture(width, height, palette.paper(), marks), whole);
  }
}
