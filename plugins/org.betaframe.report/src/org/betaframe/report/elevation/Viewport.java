package org.betaframe.report.elevation;

import org.betaframe.report.drawing.Point;

/**
 * Where a frame lies on a picture.
 *
 * @param scale pixels to the metre
 * @param origin the pixel of the frame's origin
 */
public record Viewport(int width, int height, double scale, Point origin, Camera camera) {
  private static final double RADIANS_PER_PIXEL = 0.008;

  public Point toPixel(SpacePoint metres) {
    return origin.plus(camera.of(metres), scale);
  }

  /**
   * With the frame dragged round by so many pixels. It turns about what lies in the middle of the
   * picture, as deep as a given point.
   */
  public Viewport orbited(double dx, double dy, SpacePoint depth) {
    Point middle = new Point(width / 2.0, height / 2.0);
    Point off = middle.minus(toPixel(depth)).times(1 / scale);
    SpacePoint pivot = depth.plus(camera.right(), off.x()).plus(camera.up(), -off.y());
    Camera turned = camera.turned(-dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL);
    return new Viewport(width, height, scale, middle.plus(turned.of(pivot), -scale), turned);
  }

  /** Magnified about a pixel, which stays in its place. */
  public Viewport zoomed(double factor, Point fixed) {
    return new Viewport(width, height, scale * factor, fixed.towards(origin, factor), camera);
  }

  public Viewport panned(double dx, double dy) {
    return new Viewport(width, height, scale, origin.plus(dx, dy), camera);
  }

  /** Of another size, with the same point in the middle. */
  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(
        newWidth,
        newHeight,
        scale,
        origin.plus((newWidth - width) / 2.0, (newHeight - height) / 2.0),
        camera);
  }

  /** Whether anything within a margin of the box of two pixels can be seen. */
  boolean shows(Point a, Point b, double margin) {
    return Math.max(a.x(), b.x()) > -margin
        && Math.min(a.x(), b.x()) < width + margin
        && Math.max(a.y(), b.y()) > -margin
        && Math.min(a.y(), b.y()) < height + margin;
  }
}
