package org.betaframe.report.elevation;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.betaframe.report.drawing.Svg;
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

  /** The corners of the frame, in metres. */
  private record Extent(Point low, Point high) {
    static Extent of(Collection<Point> points) {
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
    Extent extent = Extent.of(scene.positions());
    Point size = extent.size().plus(clearance(), clearance());
    double room = height - margins.top() - margins.bottom();
    double side = Math.min(56, width / 8.0);
    double above = Math.min(scene.shows(Layer.LOADS) ? 46 : 18, room / 7);
    double below = beneath() > 0 ? 46 + beneath() : Math.min(46, room / 7);
    double scale =
        Math.min(
            Math.max(10, width - 2 * side - beside()) / Math.max(size.x(), 1e-9),
            Math.max(10, room - above - below) / Math.max(size.y(), 1e-9));
    Point middle = extent.low.towards(extent.high, 0.5);
    Point centre = new Point((width + beside()) / 2, margins.top() + (room + above - below) / 2);
    return new Viewport(width, height, scale, centre.plus(-middle.x() * scale, middle.y() * scale));
  }

  /** The metres that diagrams add to the frame's width and height. */
  private double clearance() {
    return 2 * ResponseMarks.reach(scene);
  }

  /** The pixels that dimensions need to the left of the frame. */
  private double beside() {
    return scene.shows(Layer.DIMENSIONS) ? DimensionMarks.ROOM + 16 : 0;
  }

  /** The pixels that dimensions and reactions need below it. */
  private double beneath() {
    return (scene.shows(Layer.DIMENSIONS) ? DimensionMarks.ROOM - 8 : 0)
        + (scene.shows(Layer.REACTIONS) ? ReactionMarks.ROOM - 14 : 0);
  }

  /** Labels that have no room at this scale are left out, those of the safest members first. */
  public Picture picture(Viewport viewport) {
    return draw(viewport).picture;
  }

  /** On a page that is as large as it must be for each member's name and β. */
  public Picture page() {
    Point size = Extent.of(scene.positions()).size().plus(clearance(), clearance());
    double scale = Math.max(100 / scene.typicalLength(), 420 / Math.max(size.x(), size.y()));
    double largest = LARGEST_PAGE / Math.max(size.x(), size.y());
    for (int attempt = 0; ; attempt++, scale *= 1.3) {
      int width =
          (int) Math.max(NARROWEST_PAGE, size.x() * Math.min(scale, largest) + 112 + beside());
      Margins margins = new Margins(scene, width, palette, staleness);
      double frame =
          scene.members().isEmpty()
              ? 0
              : Math.max(330, size.y() * Math.min(scale, largest) + 92) + beneath();
      Drawn drawn = draw(fit(width, (int) (frame + margins.top() + margins.bottom())));
      if (drawn.wholeLabels || scale >= largest || attempt == 7) {
        return drawn.picture;
      }
    }
  }

  public String svg() {
    return Svg.of(page(), scene.title().isEmpty() ? "Frame" : scene.title());
  }

  /** The node or member at a pixel; a node is preferred. */
  public Optional<MemberOrNode> pick(Viewport viewport, Point pixel) {
    Function<Node, Point> place = node -> viewport.toPixel(scene.position(node));
    double radius = Math.min(PICK_RADIUS, scene.typicalLength() * viewport.scale() / 5);
    ToDoubleFunction<Member> distance =
        m -> pixel.distanceTo(place.apply(m.start()), place.apply(m.end()));
    return scene.structure().nodes().stream()
        .filter(node -> place.apply(node).minus(pixel).length() <= radius)
        .map(MemberOrNode.class::cast)
        .findFirst()
        .or(
            () ->
                scene.members().stream()
                    .filter(m -> distance.applyAsDouble(m) <= PICK_RADIUS)
                    .min(Comparator.comparingDouble(distance)));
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
    members.highlight(highlighted);
    responses.drawDiagram();
    loads.draw();
    new SupportMarks(sheet).draw();
    members.draw();
    responses.drawDeformed();
    new DimensionMarks(sheet).draw();
    new ReactionMarks(sheet).draw();
    responses.label();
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
