package org.betaframe.application.exchange;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.study.section.ProfileShape;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a section about its centroid, in m. Root fillets and rounded corners are left
 * out of an open one.
 *
 * @param inertia for bending across its height
 * @param skew whether its principal axes are not those of its height and width
 */
record SectionShape(double area, double inertia, double weakInertia, double torsion, boolean skew) {
  /** A rectangle, with the place of its middle. */
  private record Plate(double width, double height, double across, double up) {
    double area() {
      return width * height;
    }

    double torsion() {
      double ratio = Math.min(width, height) / Math.max(width, height);
      return area() * area() * ratio * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12));
    }
  }

  boolean isReal() {
    return DoubleStream.of(area, inertia, weakInertia, torsion)
        .allMatch(value -> value > 0 && Double.isFinite(value));
  }

  SectionShape turned() {
    return new SectionShape(
        area, /* inertia= */ weakInertia, /* weakInertia= */ inertia, torsion, skew);
  }

  static SectionShape of(ProfileShape profile) {
    return new SectionShape(
        profile.area(), profile.inertiaY(), profile.inertiaZ(), profile.torsion(), false);
  }

  /**
   * One of SAF's parametric shapes, by its key. Null if it is not known, or its sizes do not fit
   * it.
   */
  static @Nullable SectionShape parametric(String shape, double[] p) {
    SectionShape found =
        switch (shape + p.length) {
          case "circle1" -> ellipse(p[0], p[0]);
          case "oval2" -> ellipse(p[0], p[1]);
          case "rectangle2" -> of(new Plate(p[1], p[0], 0, 0));
          case "doublerectangle3" ->
              of(new Plate(p[0], p[1], 0, 0), new Plate(p[0], p[1], p[0] + p[2], 0));
          case "triplerectangle3" ->
              of(
                  new Plate(p[0], p[1], 0, 0),
                  new Plate(p[0], p[1], p[0] + p[2], 0),
                  new Plate(p[0], p[1], -p[0] - p[2], 0));
          case "isection6" -> flanged(p[0], p[5], p[1], p[4], p[2], p[3]);
          case "isectionwithhaunch6" -> flanged(p[0], p[3], p[1], p[2], p[1], p[2]);
          case "isectionwithhaunchasymmetric8" -> flanged(p[0], p[7], p[1], p[2], p[4], p[5]);
          case "irolled5" ->
              2 * p[2] < p[0] ? of(ProfileShape.rolled("", p[0], p[1], p[3], p[2], p[4])) : null;
          case "irolledasymmetric7" -> flanged(p[0], p[1], p[2], p[4], p[3], p[5]);
          case "tsection4", "ttee5" ->
              of(new Plate(p[1], p[2], 0, p[0] / 2), new Plate(p[3], p[0] - p[2], 0, 0));
          case "lsection4", "lsectionopposite4" -> angle(p[0], p[1], p[2], p[3]);
          case "angle5" -> angle(p[0], p[1], p[2], p[2]);
          case "usection4", "channel5" -> channel(p[0], p[1], p[2], p[3], 1);
          case "coldformedchannel4" -> channel(p[0], p[1], p[2], p[2], 1);
          case "zzee6" -> channel(p[0], p[1], p[2], p[3], -1);
          case "coldformedzee4" -> channel(p[0], p[1], p[2], p[2], -1);
          case "xsection4" ->
              of(
                  new Plate(p[1], p[2], 0, 0),
                  new Plate((p[0] - p[1]) / 2, p[3], (p[0] + p[1]) / 4, 0),
                  new Plate((p[0] - p[1]) / 2, p[3], -(p[0] + p[1]) / 4, 0));
          case "pipe2" -> 2 * p[1] <= p[0] ? of(ProfileShape.tube("", true, p[0], p[1])) : null;
          case "tube5" ->
              2 * p[2] < Math.min(p[0], p[1])
                  ? of(ProfileShape.box("", true, p[0], p[1], p[2], p[3], p[4]))
                  : null;
          case "box5" -> box(p[2], p[0], p[1], p[3], p[4]);
          case "trapezoid3" ->
              polygons(
                  List.<double[][]>of(
                      new double[][] {
                        {-p[2] / 2, 0}, {p[2] / 2, 0}, {p[1] / 2, p[0]}, {-p[1] / 2, p[0]}
                      }));
          default -> null;
        };
    return found != null && found.isReal() && DoubleStream.of(p).allMatch(size -> size >= 0)
        ? found
        : null;
  }

  private static SectionShape ellipse(double height, double width) {
    double area = Math.PI / 4 * height * width;
    return new SectionShape(
        area,
        area * height * height / 16,
        area * width * width / 16,
        area * Math.pow(height * width, 2) / (4 * (height * height + width * width)),
        false);
  }

  private static SectionShape flanged(
      double height, double web, double topWidth, double top, double bottomWidth, double bottom) {
    return of(
        new Plate(topWidth, top, 0, height - top / 2),
        new Plate(web, height - top - bottom, 0, (height - top + bottom) / 2),
        new Plate(bottomWidth, bottom, 0, bottom / 2));
  }

  private static SectionShape angle(double height, double width, double flange, double web) {
    return of(
        new Plate(web, height, 0, height / 2),
        new Plate(width - web, flange, width / 2, flange / 2));
  }

  /** A Z has its top flange on the side −1. */
  private static SectionShape channel(
      double height, double width, double flange, double web, int side) {
    return of(
        new Plate(web, height, 0, 0),
        new Plate(width - web, flange, side * width / 2, (height - flange) / 2),
        new Plate(width - web, flange, width / 2, (flange - height) / 2));
  }

  /** Its torsion constant is Bredt's. */
  private static SectionShape box(
      double height, double width, double web, double bottom, double top) {
    SectionShape open = flanged(height, 2 * web, width, top, width, bottom);
    double inside = height - top - bottom;
    double across = width - web;
    double up = height - (top + bottom) / 2;
    return new SectionShape(
        open.area,
        open.inertia,
        (height * Math.pow(width, 3) - inside * Math.pow(width - 2 * web, 3)) / 12,
        4 * Math.pow(across * up, 2) / (2 * up / web + across / top + across / bottom),
        false);
  }

  /** The plates twist each on its own. */
  private static SectionShape of(Plate... plates) {
    SectionShape outline =
        polygons(
            Stream.of(plates)
                .map(
                    plate -> {
                      double left = plate.across - plate.width / 2;
                      double low = plate.up - plate.height / 2;
                      return new double[][] {
                        {left, low},
                        {left + plate.width, low},
                        {left + plate.width, low + plate.height},
                        {left, low + plate.height}
                      };
                    })
                .toList());
    boolean solid = Stream.of(plates).allMatch(plate -> plate.width > 0 && plate.height > 0);
    return new SectionShape(
        solid ? outline.area : 0,
        outline.inertia,
        outline.weakInertia,
        Stream.of(plates).mapToDouble(Plate::torsion).sum(),
        outline.skew);
  }

  /**
   * Rings of points (across, up), anticlockwise but for the holes. The torsion constant is St
   * Venant's estimate for a solid, A⁴ / 40 Ip.
   */
  static SectionShape polygons(List<double[][]> rings) {
    double area = 0;
    double[] first = new double[2];
    double[] second = new double[2];
    double product = 0;
    for (double[][] ring : rings) {
      for (int i = 0; i < ring.length; i++) {
        double[] a = ring[i];
        double[] b = ring[(i + 1) % ring.length];
        double twice = a[0] * b[1] - a[1] * b[0];
        area += twice / 2;
        product += twice * (2 * a[0] * a[1] + a[0] * b[1] + b[0] * a[1] + 2 * b[0] * b[1]) / 24;
        for (int k = 0; k < 2; k++) {
          first[k] += twice * (a[k] + b[k]) / 6;
          second[k] += twice * (a[k] * a[k] + a[k] * b[k] + b[k] * b[k]) / 12;
        }
      }
    }
    double inertia = Math.abs(second[1] - first[1] * first[1] / area);
    double weak = Math.abs(second[0] - first[0] * first[0] / area);
    return new SectionShape(
        Math.abs(area),
        inertia,
        weak,
        Math.pow(area, 4) / (40 * (inertia + weak)),
        Math.abs(product - first[0] * first[1] / area) > 0.01 * Math.sqrt(inertia * weak));
  }
}
