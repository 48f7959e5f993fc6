package org.betaframe.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.section.ModelCodeSection;
import org.betaframe.study.section.Polygon;
import org.betaframe.study.section.ProfileShape;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.section.Section;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.unit.Unit;

/** Draws a cross-section to scale, with its bars. Its coordinates are metres, with y up. */
final class SectionSketch {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 170;
  private static final double LARGEST = 120;
  private static final Palette PALETTE = Palette.LIGHT;
  private static final Lettering LETTERING = new Lettering(PALETTE.ink(), 10, false);

  private final List<Mark> marks = new ArrayList<>();
  private final Point middle;
  private final double scale;
  private final double right;

  private SectionSketch(Point low, Point high, Unit size) {
    Point extent = high.minus(low);
    middle = low.towards(high, 0.5);
    scale = LARGEST / Math.max(extent.x(), extent.y());
    right = pixel(high).x() + 10;
    marks.add(
        new Mark.Label(
            pixel(new Point(middle.x(), low.y())).plus(0, 11),
            size.format(extent.x()),
            LETTERING,
            Mark.Anchor.MIDDLE));
    marks.add(
        new Mark.Label(
            pixel(new Point(low.x(), middle.y())).plus(-11, 0),
            size.format(extent.y()),
            LETTERING,
            Mark.Anchor.MIDDLE,
            false));
  }

  private static SectionSketch centred(double width, double height, Unit size) {
    return new SectionSketch(
        new Point(-width / 2, -height / 2), new Point(width / 2, height / 2), size);
  }

  /** None for a section without an outline, and two for one that has other bars near its ends. */
  static List<Picture> of(Section section, Unit size, DoubleFunction<String> area) {
    if (section instanceof ReinforcedSection span) {
      return span.endZone() > 0
          ? List.of(
              concrete(span, size, area).picture("in the span"),
              concrete(span.atEnds(), size, area).picture("near the ends"))
          : List.of(concrete(span, size, area).picture(""));
    }
    if (section instanceof ModelCodeSection polygon) {
      return List.of(polygon(polygon, size, area).picture(""));
    }
    ProfileShape shape = section instanceof SteelSection steel ? steel.shape() : null;
    return shape == null ? List.of() : List.of(profile(shape, size).picture(""));
  }

  private static SectionSketch concrete(
      ReinforcedSection section, Unit size, DoubleFunction<String> area) {
    double width = section.width().atMean();
    double height = section.height().atMean();
    double flange = section.flangeDepth().atMean();
    double arm = height / 2 - section.cover().atMean();
    SectionSketch sketch = centred(section.flangeWidth().atMean(), height, size);
    if (section.bars() > 0) {
      sketch.disc(new Point(0, 0), height / 2 * sketch.scale, PALETTE.grid());
      for (int i = 0; i < section.bars(); i++) {
        double angle = 2 * Math.PI * i / section.bars();
        sketch.disc(new Point(Math.sin(angle), -Math.cos(angle)).times(arm), 3, PALETTE.ink());
      }
      sketch.note(
          0,
          section.bars()
              + " bars, "
              + area.apply(section.topSteel().atMean() + section.bottomSteel().atMean()));
      return sketch;
    }
    sketch.box(width, -height / 2, height / 2, PALETTE.grid());
    sketch.box(section.flangeWidth().atMean(), height / 2 - flange, height / 2, PALETTE.grid());
    double half = Math.max(width / 4, width / 2 - section.cover().atMean());
    if (section.stirrups().atMean() > 0) {
      double x = half + 3 / sketch.scale;
      double y = arm + 4 / sketch.scale;
      sketch.marks.add(
          new Mark.Line(
              Stream.of(
                      new Point(-x, -y),
                      new Point(x, -y),
                      new Point(x, y),
                      new Point(-x, y),
                      new Point(-x, -y))
                  .map(sketch::pixel)
                  .toList(),
              new Pen(PALETTE.pencil(), 1)));
    }
    sketch.bars(0, half, arm, section.topSteel().atMean(), area);
    sketch.bars(0, half, -arm, section.bottomSteel().atMean(), area);
    return sketch;
  }

  /**
   * Band by band between its corners, since it keeps neither level edges nor those on its y axis.
   */
  private static SectionSketch polygon(
      ModelCodeSection section, Unit size, DoubleFunction<String> area) {
    List<List<Point>> edges =
        section.polygon().edges().stream()
            .map(edge -> List.of(at(edge.from()), at(edge.to())))
            .toList();
    double[] levels =
        edges.stream().flatMap(List::stream).mapToDouble(Point::y).sorted().distinct().toArray();
    List<List<Point>> bands = new ArrayList<>();
    for (int i = 1; i < levels.length; i++) {
      double low = levels[i - 1];
      double high = levels[i];
      List<List<Point>> sides = new ArrayList<>();
      edges.stream()
          .filter(edge -> (edge.get(0).y() <= low) != (edge.get(1).y() <= low))
          .forEach(edge -> sides.add(List.of(cut(edge, low), cut(edge, high))));
      if (sides.size() % 2 == 1) {
        sides.add(List.of(new Point(0, low), new Point(0, high)));
      }
      sides.sort(Comparator.comparingDouble(side -> side.get(0).x() + side.get(1).x()));
      for (int k = 1; k < sides.size(); k += 2) {
        bands.add(
            List.of(
                sides.get(k - 1).get(0),
                sides.get(k).get(0),
                sides.get(k).get(1),
                sides.get(k - 1).get(1)));
      }
    }
    DoubleSummaryStatistics x =
        bands.stream().flatMap(List::stream).mapToDouble(Point::x).summaryStatistics();
    SectionSketch sketch =
        new SectionSketch(
            new Point(x.getMin(), levels[0]),
            new Point(x.getMax(), levels[levels.length - 1]),
            size);
    bands.forEach(
        band ->
            sketch.marks.add(
                new Mark.Area(band.stream().map(sketch::pixel).toList(), PALETTE.grid())));
    section
        .bars()
        .forEach(
            bar ->
                sketch.bars(
                    sketch.middle.x(),
                    12 / sketch.scale,
                    bar.level().atMean(),
                    bar.area().atMean(),
                    area));
    return sketch;
  }

  private static Point at(Polygon.Corner corner) {
    return new Point(corner.x().atMean(), corner.y().atMean());
  }

  private static Point cut(List<Point> edge, double level) {
    return edge.get(0)
        .towards(edge.get(1), (level - edge.get(0).y()) / (edge.get(1).y() - edge.get(0).y()));
  }

  private static SectionSketch profile(ProfileShape shape, Unit size) {
    SectionSketch sketch = centred(shape.width(), shape.height(), size);
    double top = shape.height() / 2;
    double inner = top - shape.flange();
    switch (shape.form()) {
      case I -> {
        sketch.box(shape.web(), -top, top, PALETTE.pencil());
        sketch.box(shape.width(), inner, top, PALETTE.pencil());
        sketch.box(shape.width(), -top, -inner, PALETTE.pencil());
      }
      case BOX -> {
        sketch.box(shape.width(), -top, top, PALETTE.pencil());
        sketch.box(shape.width() - 2 * shape.web(), -inner, inner, PALETTE.paper());
      }
      case TUBE -> {
        sketch.disc(new Point(0, 0), top * sketch.scale, PALETTE.pencil());
        sketch.disc(new Point(0, 0), inner * sketch.scale, PALETTE.paper());
      }
    }
    sketch.note(0, shape.name());
    return sketch;
  }

  private Point pixel(Point metres) {
    return new Point(
        100 + (metres.x() - middle.x()) * scale, HEIGHT / 2.0 - (metres.y() - middle.y()) * scale);
  }

  private void box(double width, double bottom, double top, Colour fill) {
    marks.add(
        Mark.Area.rectangle(
            pixel(new Point(-width / 2, top)), width * scale, (top - bottom) * scale, fill));
  }

  private void disc(Point centre, double pixels, Colour fill) {
    marks.add(new Mark.Disc(pixel(centre), pixels, fill, new Pen(fill, 0)));
  }

  private void bars(
      double centre, double half, double level, double steel, DoubleFunction<String> area) {
    if (steel > 0) {
      marks.add(
          new Mark.Line(
              pixel(new Point(centre - half, level)),
              pixel(new Point(centre + half, level)),
              new Pen(PALETTE.ink(), 4)));
      note(level, area.apply(steel));
    }
  }

  private void note(double level, String text) {
    marks.add(
        new Mark.Label(
            new Point(right, pixel(new Point(0, level)).y()), text, LETTERING, Mark.Anchor.START));
  }

  private Picture picture(String caption) {
    if (!caption.isEmpty()) {
      marks.add(new Mark.Label(new Point(100, 10), caption, LETTERING, Mark.Anchor.MIDDLE));
    }
    return new Picture(WIDTH, HEIGHT, PALETTE.paper(), marks);
  }
}
