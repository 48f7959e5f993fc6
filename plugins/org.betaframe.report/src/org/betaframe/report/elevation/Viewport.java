package org.betaframe.report.elevation;

import org.betaframe.report.drawing.Point;

/**
 * Where a frame lies on a picture.
 *
 * @param scale pixels to the metre
 * @param origin the pixel of the frame's point (0, 0)
 */
public record Viewport(int width, int height, double scale, Point origin) {
  public Point toPixel(Point metres) {
    return origin.plus(metres.x() * scale, -metres.y() * scale);
  }

  /** Magnified about a pixel, which stays in its place. */
  public Viewport zoomed(double factor, Point fixed) {
    return new Viewport(width, height, scale * factor, fixed.towards(origin, factor));
  }

  public Viewport panned(double dx, double dy) {
    return new Viewport(width, height, scale, origin.plus(dx, dy));
  }

  /** Of another size, with the same point in the middle. */
  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(
        newWidth,
        newHeight,
        scale,
        origin.plus((newWidth - width) / 2.0, (newHeight - height) / 2.0));
  }

  /** Whether anything within a margin of the box of two pixels can be seen. */
  boolean shows(Point a, Point b, double margin) {
    return Math.max(a.x(), b.x()) > -margin
        && Math.min(a.x(), b.x()) < width + margin
        && Math.max(a.y(), b.y()) > -margin
        && Math.min(a.y(), b.y()) < height + margin;
  }
}
