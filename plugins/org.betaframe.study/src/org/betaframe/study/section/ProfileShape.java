package org.betaframe.study.section;

/**
 * The outline of a doubly symmetric steel section with its properties, in metres. The y axis is the
 * one that the frame bends it about.
 *
 * @param height in the frame's plane; a tube's diameter
 * @param web the thickness of one web, or of a hollow section's wall
 * @param radius of an I's root, or of a box's outer corners
 * @param torsion St Venant's constant
 */
public record ProfileShape(
    String name,
    Form form,
    boolean coldFormed,
    double height,
    double width,
    double web,
    double flange,
    double radius,
    double area,
    double inertiaY,
    double inertiaZ,
    double plasticModulus,
    double torsion,
    double warping) {
  /** The kinds of outline, with their names in the language. */
  public enum Form {
    I("I"),
    BOX("box"),
    TUBE("tube");

    private final String word;

    Form(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }
  }

  /** What a quarter circle leaves of the square around it: a root fillet, or a lost corner. */
  private record Fillet(double radius) {
    double area() {
      return (1 - Math.PI / 4) * radius * radius;
    }

    /** From either straight side to the centroid. */
    double offset() {
      return radius * (10 - 3 * Math.PI) / (12 - 3 * Math.PI);
    }

    /** The second moment about an axis at this distance from the centroid. */
    double inertia(double distance) {
      return Math.pow(radius, 4) * (1 - 5 * Math.PI / 16)
          + area() * (distance * distance - offset() * offset());
    }
  }

  /** A solid rectangle with rounded corners, about the axis across its height. */
  private record Rounded(double height, double width, Fillet corner) {
    double area() {
      return height * width - 4 * corner.area();
    }

    double inertia() {
      return width * Math.pow(height, 3) / 12 - 4 * corner.inertia(height / 2 - corner.offset());
    }

    double plasticModulus() {
      return width * height * height / 4 - 4 * corner.area() * (height / 2 - corner.offset());
    }

    Rounded turned() {
      return new Rounded(/* height= */ width, /* width= */ height, corner);
    }
  }

  /**
   * A rolled I with its four fillets. The torsion constant is El Darwish and Johnston's, and the
   * warping constant is that of the flanges.
   */
  public static ProfileShape rolled(
      String name, double h, double b, double tw, double tf, double r) {
    Fillet fillet = new Fillet(r);
    double hw = h - 2 * tf;
    double arm = hw / 2 - fillet.offset();
    double circle = ((tf + r) * (tf + r) + tw * (r + tw / 4)) / (2 * r + tf);
    double junction =
        -0.042 + (0.2204 * tw + 0.1355 * r) / tf - (0.0865 * r + 0.0725 * tw) * tw / (tf * tf);
    return new ProfileShape(
        name,
        Form.I,
        false,
        h,
        b,
        tw,
        tf,
        r,
        2 * b * tf + hw * tw + 4 * fillet.area(),
        (b * Math.pow(h, 3) - (b - tw) * Math.pow(hw, 3)) / 12 + 4 * fillet.inertia(arm),
        (2 * tf * Math.pow(b, 3) + hw * Math.pow(tw, 3)) / 12
            + 4 * fillet.inertia(tw / 2 + fillet.offset()),
        b * tf * (h - tf) + tw * hw * hw / 4 + 4 * fillet.area() * arm,
        (2 * b * Math.pow(tf, 3) + hw * Math.pow(tw, 3)) / 3
            + 2 * junction * Math.pow(circle, 4)
            - 0.42 * Math.pow(tf, 4),
        tf * Math.pow(b, 3) * (h - tf) * (h - tf) / 24);
  }

  /** A rectangular hollow section. Its torsion constant is Bredt's, plus that of the open wall. */
  public static ProfileShape box(
      String name,
      boolean coldFormed,
      double h,
      double b,
      double t,
      double outerRadius,
      double innerRadius) {
    Rounded outer = new Rounded(h, b, new Fillet(outerRadius));
    Rounded inner = new Rounded(h - 2 * t, b - 2 * t, new Fillet(innerRadius));
    double middle = (outerRadius + innerRadius) / 2;
    double perimeter = 2 * (h + b - 2 * t) - 2 * middle * (4 - Math.PI);
    double enclosed = new Rounded(h - t, b - t, new Fillet(middle)).area();
    return new ProfileShape(
        name,
        Form.BOX,
        coldFormed,
        h,
        b,
        t,
        t,
        outerRadius,
        outer.area() - inner.area(),
        outer.inertia() - inner.inertia(),
        outer.turned().inertia() - inner.turned().inertia(),
        outer.plasticModulus() - inner.plasticModulus(),
        4 * enclosed * enclosed * t / perimeter + perimeter * Math.pow(t, 3) / 3,
        0);
  }

  /** A circular hollow section. */
  public static ProfileShape tube(String name, boolean coldFormed, double diameter, double t) {
    double bore = diameter - 2 * t;
    double inertia = Math.PI * (Math.pow(diameter, 4) - Math.pow(bore, 4)) / 64;
    return new ProfileShape(
        name,
        Form.TUBE,
        coldFormed,
        diameter,
        diameter,
        t,
        t,
        0,
        Math.PI * (diameter - t) * t,
        inertia,
        inertia,
        (Math.pow(diameter, 3) - Math.pow(bore, 3)) / 6,
        2 * inertia,
        0);
  }

  public double elasticModulus() {
    return 2 * inertiaY / height;
  }

  /** About the weak axis. */
  public double plasticModulusZ() {
    if (form == Form.TUBE) {
      return plasticModulus;
    }
    double hw = height - 2 * flange;
    if (form == Form.I) {
      // The tabulated area tells what the fillets hold, where their radius is only a bound.
      double fillets = Math.max(0, area - 2 * width * flange - hw * web);
      return flange * width * width / 2
          + hw * web * web / 4
          + fillets * (web / 2 + new Fillet(radius).offset());
    }
    Rounded outer = new Rounded(height, width, new Fillet(radius));
    double corners = hw * (width - 2 * web) - (outer.area() - area);
    Fillet inner = new Fillet(Math.sqrt(Math.max(0, corners) / (4 - Math.PI)));
    return outer.turned().plasticModulus()
        - new Rounded(hw, width - 2 * web, inner).turned().plasticModulus();
  }

  /** About the weak axis. */
  public double elasticModulusZ() {
    return 2 * inertiaZ / width;
  }
}
