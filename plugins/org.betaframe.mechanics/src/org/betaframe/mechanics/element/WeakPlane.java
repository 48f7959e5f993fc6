package org.betaframe.mechanics.element;

import java.util.stream.IntStream;
import org.betaframe.mechanics.equations.Element;

/**
 * An element of a space member's twin. It shares the axial freedoms of the element beside it, and
 * so knows the axial force that bends it. But it does no work on them, since that force is carried
 * once.
 */
public final class WeakPlane implements Element {
  private final BeamElement element;

  /** The places of its axial freedoms. */
  private final int[] axial;

  private final double[] across = new double[Layout.WIDEST];

  /** Both lie along their own x. */
  public WeakPlane(BeamElement element, BeamElement strong) {
    this.element = element;
    strong.axis.twin = element.axis;
    axial =
        IntStream.of(0, 3, element.hasBubble ? 6 : Layout.NONE, element.free)
            .filter(place -> place != Layout.NONE)
            .toArray();
  }

  @Override
  public int[] freedoms() {
    return element.freedoms;
  }

  @Override
  public void reset() {
    element.reset();
  }

  @Override
  public void addLoads(double[] magnitudes, double[] gravity, double[] lateral) {
    element.addLoads(magnitudes, gravity, lateral);
  }

  @Override
  public void respond(double[] displacements, boolean steadyCracks) {
    element.respond(displacements, steadyCracks);
  }

  @Override
  public void forces(double[] result) {
    element.forces(result);
    for (int place : axial) {
      result[place] = 0;
    }
  }

  @Override
  public void stiffness(double[] triangle) {
    element.stiffness(triangle);
    for (int place : axial) {
      for (int other = 0; other < element.freedoms.length; other++) {
        triangle[BeamElement.entry(place, other)] = 0;
      }
    }
  }

  @Override
  public void slope(double[] motion, double[] result) {
    element.slope(withoutAxial(motion), result);
  }

  @Override
  public void pullBack(double[] motion, double loadFactor, double[] gradient) {
    element.pullBack(withoutAxial(motion), loadFactor, gradient);
  }

  private double[] withoutAxial(double[] motion) {
    System.arraycopy(motion, 0, across, 0, element.freedoms.length);
    for (int place : axial) {
      across[place] = 0;
    }
    return across;
  }
}
