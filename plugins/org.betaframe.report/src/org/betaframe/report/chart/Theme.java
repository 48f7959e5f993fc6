package org.betaframe.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.function.DoubleFunction;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.study.result.Rating;
import org.betaframe.study.unit.Figures;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all charts share, with numbers that are the same in every locale. */
final class Theme {
  static {

    // Otherwise an upright label is drawn as outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  private static final int SMALLEST = 90;

  private final Palette palette;

  Theme(Palette palette) {
    this.palette = palette;
  }

  static Color awt(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue(), colour.alpha());
  }

  ValueAxis axis(Chart.Scale scale) {
    NumberFormat figures =
        numbers(value -> Figures.significant(Math.abs(value) < 1e-300 ? 0 : value, 6));
    if (scale.logarithmic()) {
      return dress(new DecadeAxis(scale.label()));
    }
    NumberAxis axis = new NumberAxis(scale.label());
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(1e-30);
    axis.setNumberFormatOverride(
        numbers(
            value ->
                figures.format(Math.abs(value) < 1e-9 * axis.getRange().getLength() ? 0 : value)));
    return dress(axis);
  }

  <A extends Axis> A dress(A axis) {
    axis.setLabelFont(SMALL);
    axis.setTickLabelFont(SMALL);
    axis.setLabelPaint(awt(palette.ink()));
    axis.setTickLabelPaint(awt(palette.ink()));
    axis.setAxisLinePaint(awt(palette.pencil()));
    axis.setTickMarkPaint(awt(palette.pencil()));
    axis.setTickLabelInsets(new RectangleInsets(3, 6, 3, 6));
    return axis;
  }

  Picture record(
      String title,
      String note,
      org.jfree.chart.plot.Plot plot,
      boolean legend,
      int width,
      int height) {
    if (width < SMALLEST || height < SMALLEST / 2) {
      return new Picture(width, height, palette.paper(), List.of());
    }
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(4, 4, 2, 16));
    JFreeChart chart = new JFreeChart(title, HEADING, plot, legend);
    chart.setBackgroundPaint(null);
    chart.getTitle().setPaint(awt(palette.ink()));
    chart.setPadding(new RectangleInsets(4, 2, 2, 2));
    if (legend) {
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemFont(SMALL);
      chart.getLegend().setItemPaint(awt(palette.ink()));
      chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 9));
    }
    if (!note.isEmpty()) {
      TextTitle caution = new TextTitle(note, SMALL);
      caution.setPaint(awt(palette.of(Rating.NO_ANSWER)));
      chart.addSubtitle(caution);
    }
    Recorder recorder = new Recorder();
    chart.draw(recorder, new Rectangle(width, height));
    return new Picture(width, height, palette.paper(), recorder.marks());
  }

  static NumberFormat numbers(DoubleFunction<String> writer) {
    return new NumberFormat() {
      @Override
      public Number parse(String text, ParsePosition position) {
        throw new UnsupportedOperationException("charts only write numbers");
      }

      @Override
      public StringBuffer format(double value, StringBuffer text, FieldPosition field) {
        return text.append(writer.apply(value));
      }

      @Override
      public StringBuffer format(long value, StringBuffer text, FieldPosition field) {
        return format((double) value, text, field);
      }
    };
  }
}
