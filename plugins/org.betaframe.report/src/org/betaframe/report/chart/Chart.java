package org.betaframe.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/**
 * Series on two numeric axes: {@code Chart.of("Fit", "fc (MPa)", "density", series).svg(640, 400)}.
 *
 * @param note what a reader must know besides, such as points without an answer; or empty
 */
public record Chart(String title, Scale x, Scale y, List<Series> series, String note)
    implements Plot {
  private static final int COLOURS = 8;

  /** An axis. One that is logarithmic leaves out the points that are not positive. */
  public record Scale(String label, boolean logarithmic) {
    public static Scale linear(String label) {
      return new Scale(label, false);
    }

    public static Scale log(String label) {
      return new Scale(label, true);
    }

    private boolean holds(double value) {
      return Double.isFinite(value) && (!logarithmic || value > 0);
    }
  }

  public static Chart of(String title, String xLabel, String yLabel, List<Series> series) {
    return new Chart(title, Scale.linear(xLabel), Scale.linear(yLabel), series, "");
  }

  @Override
  public Picture picture(int width, int height, Palette palette) {
    Fonts.require();
    Theme theme = new Theme(palette);
    XYPlot plot = new XYPlot(null, theme.axis(x), theme.axis(y), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(Theme.awt(palette.grid()));
    plot.setRangeGridlinePaint(Theme.awt(palette.grid()));
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    for (int i = 0; i < series.size(); i++) {
      Series each = series.get(i);
      XYItemRenderer renderer = renderer(each.style(), i, palette.series(i));
      renderer.setSeriesVisibleInLegend(0, !each.name().isEmpty());
      plot.setDataset(i, dataset(each));
      plot.setRenderer(i, renderer);
    }
    return theme.record(title, note, plot, true, width, height);
  }

  private XYIntervalSeriesCollection dataset(Series source) {
    XYIntervalSeries points = new XYIntervalSeries(source.name(), false, true);
    for (int i = 0; i < source.y().length; i++) {
      double at = source.x()[i];
      double value = y.holds(source.y()[i]) ? source.y()[i] : Double.NaN;
      if (!x.holds(at)) {
        continue;
      }
      if (source.style() == Series.Style.HISTOGRAM) {
        points.add(at, at, source.x()[i + 1], value, value, value);
      } else if (source.style() != Series.Style.BAND) {
        points.add(at, at, at, value, value, value);
      } else if (!Double.isNaN(value)) {
        points.add(
            at, at, at, value, bound(source.low()[i], value), bound(source.high()[i], value));
      }
    }
    XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
    dataset.addSeries(points);
    return dataset;
  }

  private double bound(double bound, double value) {
    return y.holds(bound) ? bound : value;
  }

  private static XYItemRenderer renderer(Series.Style style, int index, Colour colour) {
    Color paint = Theme.awt(colour);
    if (style == Series.Style.HISTOGRAM) {
      XYBarRenderer bars = new XYBarRenderer(0.04);
      bars.setBarPainter(new StandardXYBarPainter());
      bars.setShadowVisible(false);
      bars.setSeriesPaint(0, Theme.awt(colour.faded(0.45)));
      return bars;
    }
    XYLineAndShapeRenderer lines;
    if (style == Series.Style.BAND) {
      DeviationRenderer band = new DeviationRenderer(true, false);
      band.setSeriesFillPaint(0, paint);
      band.setAlpha(0.2f);
      lines = band;
    } else {
      lines =
          new XYLineAndShapeRenderer(
              style != Series.Style.POINTS,
              style == Series.Style.POINTS || style == Series.Style.LINE_AND_POINTS);
      lines.setDrawSeriesLineAsPath(true);
    }
    float[] dashes = style == Series.Style.DASHED ? new float[] {6, 4} : null;
    lines.setSeriesStroke(
        0, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    lines.setSeriesPaint(0, paint);
    lines.setSeriesShape(0, symbol(index));
    lines.setDrawOutlines(false);
    return lines;
  }

  /** Shapes tell series apart where colours repeat, or are printed in grey. */
  private static Shape symbol(int index) {
    return switch ((index + index / COLOURS) % 4) {
      case 0 -> new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4);
      case 1 -> new Rectangle(-3, -3, 6, 6);
      case 2 -> ShapeUtils.createDiamond(4);
      default -> ShapeUtils.createUpTriangle(4);
    };
  }
}
