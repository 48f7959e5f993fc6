package org.betaframe.report.chart;

import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Svg;

/** A chart that can be drawn at any size. */
public interface Plot {
  String title();

  Picture picture(int width, int height, Palette palette);

  /** On white paper, as a file or as part of a page. */
  default String svg(int width, int height) {
    return Svg.of(picture(width, height, Palette.LIGHT), title());
  }
}
