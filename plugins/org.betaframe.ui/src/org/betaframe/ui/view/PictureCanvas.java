package org.betaframe.ui.view;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Shows a picture that is drawn for its size, or else a message. */
public abstract class PictureCanvas extends Canvas {
  private String message = "";

  PictureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    Painter painter = new Painter(this);
    addPaintListener(event -> painter.paint(event.gc, picture()));
    addListener(SWT.Resize, event -> redraw());
  }

  /** Null if there is nothing to draw. */
  abstract @Nullable Picture draw(int width, int height, Palette palette);

  /** What to say when there is nothing to draw. */
  void setMessage(String text) {
    message = text;
    redraw();
  }

  /** What it shows now. */
  public Picture picture() {
    int width = Math.max(1, getSize().x);
    int height = Math.max(1, getSize().y);
    Palette palette = Painter.palette();
    Picture drawn = draw(width, height, palette);
    if (drawn != null) {
      return drawn;
    }
    Lettering lettering = new Lettering(palette.pencil(), 12, false);
    List<Mark> marks = new ArrayList<>();
    for (String line : lettering.wrap(message, width - 20)) {
      marks.add(
          new Mark.Label(
              new Point(10, 16 + 18 * marks.size()), line, lettering, Mark.Anchor.START));
    }
    return new Picture(width, height, palette.paper(), marks);
  }
}
