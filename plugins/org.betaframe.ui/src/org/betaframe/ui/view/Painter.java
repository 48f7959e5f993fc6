package org.betaframe.ui.view;

import java.util.List;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.result.Rating;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Paints pictures with SWT. */
public final class Painter {
  /** One font is scaled to every size, because SWT has only whole points. */
  private static final int POINTS = 12;

  private final Font plain;
  private final Font bold;
  private final double fontPixels;

  /** Its fonts live as long as the control. */
  Painter(Control owner) {
    Display display = owner.getDisplay();
    String family = display.getSystemFont().getFontData()[0].getName();
    plain = new Font(display, family, POINTS, SWT.NORMAL);
    bold = new Font(display, family, POINTS, SWT.BOLD);
    fontPixels = POINTS * (Platform.OS.isMac() ? 1 : 96 / 72.0);
    owner.addDisposeListener(
        event -> {
          plain.dispose();
          bold.dispose();
        });
  }

  /** The palette that suits the workbench's theme. */
  static Palette palette() {
    RGB paper = JFaceResources.getColorRegistry().getRGB("org.betaframe.ui.paper");
    return paper != null && paper.getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
  }

  /** The colour of a row that an engineer must look at; null, the usual one, for another. */
  public static @Nullable Color ink(boolean alarming) {
    return alarming ? colour(palette().of(Rating.FAR_BELOW)) : null;
  }

  static Color colour(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  void paint(GC gc, Picture picture) {
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setBackground(colour(picture.paper()));
    gc.fillRectangle(0, 0, picture.width(), picture.height());
    for (Mark mark : picture.marks()) {
      if (mark instanceof Mark.Label label) {
        write(gc, label);
        continue;
      }
      Path path = new Path(gc.getDevice());
      if (mark instanceof Mark.Line line) {
        stroke(gc, trace(path, line.points()), line.pen());
      } else if (mark instanceof Mark.Area area) {
        fill(gc, trace(path, area.points()), area.fill());
      } else if (mark instanceof Mark.Disc disc) {
        float radius = (float) disc.radius();
        path.addArc(
            (float) disc.centre().x() - radius,
            (float) disc.centre().y() - radius,
            2 * radius,
            2 * radius,
            0,
            360);
        fill(gc, path, disc.fill());
        stroke(gc, path, disc.pen());
      }
      path.dispose();
    }
  }

  private static Path trace(Path path, List<Point> points) {
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    return path;
  }

  private static void fill(GC gc, Path path, Colour colour) {
    gc.setAlpha(colour.alpha());
    gc.setBackground(colour(colour));
    gc.fillPath(path);
  }

  private static void stroke(GC gc, Path path, Pen pen) {
    gc.setAlpha(pen.colour().alpha());
    gc.setForeground(colour(pen.colour()));
    gc.setLineAttributes(
        new LineAttributes(
            (float) pen.width(),
            SWT.CAP_FLAT,
            SWT.JOIN_ROUND,
            pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
            pen.dashed() ? new float[] {6, 4} : null,
            0,
            10));
    gc.drawPath(path);
  }

  private void write(GC gc, Mark.Label label) {
    Lettering lettering = label.lettering();
    gc.setFont(lettering.bold() ? bold : plain);
    gc.setAlpha(lettering.colour().alpha());
    gc.setForeground(colour(lettering.colour()));
    var extent = gc.stringExtent(label.text());
    Transform before = new Transform(gc.getDevice());
    Transform placed = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(placed);
    placed.translate((float) label.at().x(), (float) label.at().y());
    placed.rotate(label.upright() ? 0 : -90);
    float scale = (float) (lettering.size() / fontPixels);
    placed.scale(scale, scale);
    gc.setTransform(placed);
    gc.drawString(
        label.text(),
        label.anchor() == Mark.Anchor.MIDDLE ? -extent.x / 2 : 0,
        -extent.y / 2,
        true);
    gc.setTransform(before);
    before.dispose();
    placed.dispose();
  }
}
