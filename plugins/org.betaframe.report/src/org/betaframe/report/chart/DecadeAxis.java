package org.betaframe.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.study.unit.Figures;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with plain labels at round numbers. The library's own would be outlines. */
final class DecadeAxis extends LogAxis {
  private static final int PIXELS_PER_LABEL = 50;

  DecadeAxis(String label) {
    super(label);
    setSmallestValue(Double.MIN_NORMAL);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double low = Math.log10(getLowerBound());
    double high = Math.log10(getUpperBound());
    double labelsPerDecade =
        (horizontal ? area.getWidth() : 2 * area.getHeight()) / PIXELS_PER_LABEL / (high - low);
    int[] digits =
        labelsPerDecade > 22
            ? IntStream.range(1, 10).toArray()
            : labelsPerDecade > 3.4 ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.max(1, Math.min(1000, Math.ceil(1 / labelsPerDecade)));
    List<Double> values = new ArrayList<>();
    for (int decade = (int) Math.floor(low); decade <= high; decade += stride) {
      for (int digit : digits) {
        values.add(digit * Math.pow(10, decade));
      }
    }
    values.removeIf(value -> !getRange().contains(value));
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return (values.size() < 2 ? List.of(getLowerBound(), getUpperBound()) : values)
        .stream()
            .map(value -> new NumberTick(value, Figures.significant(value, 3), anchor, anchor, 0))
            .toList();
  }
}
