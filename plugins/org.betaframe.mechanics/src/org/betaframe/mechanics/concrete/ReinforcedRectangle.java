package org.betaframe.mechanics.concrete;

/**
 * A rectangle with a layer of bars near each face, in N and m. Gradients list its components in
 * this order. Any values are allowed: one that is negative or NaN counts as zero.
 *
 * @param topSteel area of the bars that a positive moment compresses
 * @param bottomSteel area of the bars that a positive moment stretches
 * @param cover distance from each face to the centre of its bars
 */
public record ReinforcedRectangle(
    double width,
    double height,
    double topSteel,
    double bottomSteel,
    double cover,
    double concreteStrength,
    double yieldStress,
    double steelModulus) {
  /** The number of components. */
  public static final int COMPONENTS = 8;

  static final int WIDTH = 0;
  static final int HEIGHT = 1;
  static final int TOP_STEEL = 2;
  static final int BOTTOM_STEEL = 3;
  static final int COVER = 4;
  static final int CONCRETE_STRENGTH = 5;
  static final int YIELD_STRESS = 6;
  static final int STEEL_MODULUS = 7;

  /** Far above any real value, and low enough that no product of components overflows. */
  private static final double CEILING = 1e30;

  /** The value that a component counts as. */
  static double physical(double value) {
    return value > 0 ? Math.min(value, CEILING) : 0;
  }

  /** Clears the derivatives with respect to components that are out of their range. */
  void clearUnphysical(double[] gradient) {
    clear(gradient, WIDTH, width);
    clear(gradient, HEIGHT, height);
    clear(gradient, TOP_STEEL, topSteel);
    clear(gradient, BOTTOM_STEEL, bottomSteel);
    clear(gradient, COVER, cover);
    clear(gradient, CONCRETE_STRENGTH, concreteStrength);
    clear(gradient, YIELD_STRESS, yieldStress);
    clear(gradient, STEEL_MODULUS, steelModulus);
  }

  private static void clear(double[] gradient, int component, double value) {
    if (physical(value) != value) {
      gradient[component] = 0;
    }
  }
}
