package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.model.Force;

/** The forces and the load intensities, in a member's own axes, at one of its sections. */
final class Cut {
  double fraction;

  /** Whether loads that stand at this very fraction count as lying before the section. */
  boolean past;

  double axial;
  double shear;
  double moment;
  double axialLoad;
  double transverseLoad;

  /** The derivative of the transverse load with respect to the fraction. */
  double transverseSlope;

  double get(Force force) {
    return switch (force) {
      case AXIAL -> axial;
      case SHEAR -> shear;
      case MOMENT -> moment;
    };
  }
}
