package org.betaframe.mechanics.model;

/**
 * The choices of a nonlinear analysis.
 *
 * @param elements of each member that is not of concrete
 * @param hingeLength of a plastic hinge, over the depth of its section; 0 for that of its material
 * @param pastCrushing whether it goes on through crushing and a falling load, until steel ruptures
 */
public record NonlinearOptions(int elements, double hingeLength, boolean pastCrushing) {
  public static final NonlinearOptions USUAL = new NonlinearOptions(10, 0, false);

  public NonlinearOptions withElements(int count) {
    return new NonlinearOptions(count, hingeLength, pastCrushing);
  }
}
