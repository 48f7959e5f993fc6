package org.betaframe.mechanics.element;

import org.betaframe.mechanics.model.Force;

/** The forces at a section of a member, in its own axes, and how they change from there. */
final class Cut {
  double fraction;

  /** Whether loads that stand at this very fraction count as lying before the section. */
  boolean past;

  double axial;
  double shear;
  double moment;

  /** In N/m along the member: the rate at which the axial force falls. */
  double axialLoad;

  /** dV/dx, in N/m. In first-order theory it is the transverse load. */
  double shearRate;

  /** The derivative of {@link #shearRate} by the fraction. */
  double shearCurvature;

  double get(Force force) {
    return switch (force) {
      case AXIAL -> axial;
      case SHEAR -> shear;
      case MOMENT -> moment;
    };
  }
}
