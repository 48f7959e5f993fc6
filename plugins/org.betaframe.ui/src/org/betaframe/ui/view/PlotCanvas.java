package org.betaframe.ui.view;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Shows one chart, faded if it is out of date. */
final class PlotCanvas extends PictureCanvas {
  private @Nullable Plot plot;
  private boolean stale;

  /** Laying a chart out takes longer than painting it. */
  private @Nullable Picture laidOut;

  PlotCanvas(Composite parent) {
    super(parent);
  }

  @SuppressWarnings("ReferenceEquality") // Each result makes new plots.
  void show(@Nullable Plot shown, boolean outOfDate) {
    if (shown != plot) {
      laidOut = null;
    }
    plot = shown;
    stale = outOfDate;
    redraw();
  }

  @Override
  @Nullable Picture draw(int width, int height, Palette palette) {
    if (plot == null) {
      return null;
    }
    Picture chart = laidOut;
    if (chart == null
        || chart.width() != width
        || chart.height() != height
        || !chart.paper().equals(palette.paper())) {
      chart = plot.picture(width, height, palette);
      laidOut = chart;
    }
    List<Mark> marks = new ArrayList<>(chart.marks());
    if (stale) {
      marks.add(Mark.Area.rectangle(new Point(0, 0), width, height, palette.paper().faded(0.55)));
    }
    return new Picture(width, height, palette.paper(), marks);
  }
}
