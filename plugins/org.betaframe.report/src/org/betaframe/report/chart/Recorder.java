package org.betaframe.report.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;

/** Takes down the lines, areas and text that a chart draws. Charts here hold no images. */
final class Recorder extends AbstractGraphics2D {
  private static final double FLATNESS = 0.1;

  private final List<Mark> marks;
  private final Graphics2D ruler =
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

  Recorder() {
    super(false);
    gc = new GraphicContext();
    marks = new ArrayList<>();
  }

  private Recorder(Recorder parent) {
    super(parent);
    marks = parent.marks;
  }

  List<Mark> marks() {
    return marks;
  }

  @Override
  public void draw(Shape shape) {
    if (getStroke() instanceof BasicStroke stroke) {
      Pen pen =
          new Pen(colour(), Math.max(1, stroke.getLineWidth()), stroke.getDashArray() != null);
      outlines(shape).forEach(points -> marks.add(new Mark.Line(points, pen)));
    }
  }

  @Override
  public void fill(Shape shape) {
    outlines(shape).forEach(points -> marks.add(new Mark.Area(points, colour())));
  }

  /** Anchors text at its middle, where a narrower font than the one measured shows least. */
  @Override
  public void drawString(String text, float x, float y) {
    Font font = getFont();
    Point2D middle =
        getTransform()
            .transform(
                new Point2D.Double(
                    x + getFontMetrics(font).stringWidth(text) / 2.0, y - 0.36 * font.getSize2D()),
                null);
    marks.add(
        new Mark.Label(
            new Point(middle.getX(), middle.getY()),
            text,
            new Lettering(colour(), font.getSize2D(), font.isBold()),
            Mark.Anchor.MIDDLE,
            Math.abs(getTransform().getShearY()) < 0.5));
  }

  @Override
  public void drawString(AttributedCharacterIterator letters, float x, float y) {
    StringBuilder text = new StringBuilder();
    for (char letter = letters.first(); letter != CharacterIterator.DONE; letter = letters.next()) {
      text.append(letter);
    }
    drawString(text.toString(), x, y);
  }

  private Colour colour() {
    Color paint = getPaint() instanceof Color plain ? plain : getColor();
    return new Colour(paint.getRed(), paint.getGreen(), paint.getBlue(), paint.getAlpha())
        .faded(getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1);
  }

  private List<List<Point>> outlines(Shape shape) {
    List<List<Point>> outlines = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(getTransform(), FLATNESS);
        !path.isDone();
        path.next()) {
      int step = path.currentSegment(at);
      if (step == PathIterator.SEG_MOVETO) {
        points = new ArrayList<>();
        outlines.add(points);
      }
      points.add(step == PathIterator.SEG_CLOSE ? points.get(0) : new Point(at[0], at[1]));
    }
    outlines.removeIf(outline -> outline.size() < 2);
    return outlines;
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return ruler.getFontMetrics(font);
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return ruler.getDeviceConfiguration();
  }

  @Override
  public Graphics create() {
    return new Recorder(this);
  }

  @Override
  public void dispose() {
    ruler.dispose();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw noPixels();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw noPixels();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw noPixels();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw noPixels();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw noPixels();
  }

  @Override
  public void setXORMode(Color colour) {
    throw noPixels();
  }

  private static UnsupportedOperationException noPixels() {
    return new UnsupportedOperationException("a picture holds no pixels");
  }
}
