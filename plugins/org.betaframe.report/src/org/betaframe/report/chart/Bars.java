package org.betaframe.report.chart;

import java.util.List;
import org.betaframe.report.Wording;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;

/** Shares of a whole, as horizontal bars from the top down. */
public record Bars(String title, List<Bar> bars) implements Plot {
  /** A named share, from 0 to 1. */
  public record Bar(String name, double share) {}

  private static final int ROW = 17;
  private static final int HEADING = 36;

  /** Draws the first bars that have room, and gives the sum of the rest as one. */
  @Override
  public Picture picture(int width, int height, Palette palette) {
    Fonts.require();
    Theme theme = new Theme(palette);
    int room = Math.max(2, (height - HEADING) / ROW);
    int shown = bars.size() <= room ? bars.size() : room - 1;
    DefaultCategoryDataset dataset = new DefaultCategoryDataset();
    bars.subList(0, shown).forEach(bar -> dataset.addValue(bar.share(), title, bar.name()));
    if (shown < bars.size()) {
      double rest = bars.stream().skip(shown).mapToDouble(Bar::share).sum();
      dataset.addValue(rest, title, (bars.size() - shown) + " others");
    }
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setMaximumBarWidth(0.16);
    renderer.setSeriesPaint(0, Theme.awt(palette.series(0)));
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator("{2}", Theme.numbers(Wording::percent)));
    renderer.setDefaultItemLabelsVisible(true);
    renderer.setDefaultItemLabelFont(Theme.SMALL);
    renderer.setDefaultItemLabelPaint(Theme.awt(palette.ink()));
    ItemLabelPosition beyond =
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT);
    renderer.setDefaultPositiveItemLabelPosition(beyond);
    renderer.setDefaultNegativeItemLabelPosition(beyond);
    CategoryAxis names = theme.dress(new CategoryAxis());
    names.setMaximumCategoryLabelWidthRatio(0.4f);
    names.setTickMarksVisible(false);
    names.setLowerMargin(0.01);
    names.setUpperMargin(0.01);
    NumberAxis shares = new NumberAxis();
    shares.setVisible(false);
    shares.setUpperMargin(0.4);
    CategoryPlot plot = new CategoryPlot(dataset, names, shares, renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeGridlinesVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    return theme.record(title, "", plot, false, width, height);
  }
}
