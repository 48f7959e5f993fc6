package org.betaframe.reliability.system;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;

/** Bounds on the pf of a system from its components and their pairs, the likeliest first. */
final class Bounds {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48, 0, 1);

  private Bounds() {}

  /** Ditlevsen (1979), for a series system. */
  static Interval ditlevsen(List<Component> components) {
    double lower = 0;
    double upper = 0;
    for (int i = 0; i < components.size(); i++) {
      double sum = 0;
      double largest = 0;
      for (int j = 0; j < i; j++) {
        double both = both(components.get(i), components.get(j));
        sum += both;
        largest = Math.max(largest, both);
      }
      lower += Math.max(0, components.get(i).pf() - sum);
      upper += components.get(i).pf() - largest;
    }
    return new Interval(Math.min(1, lower), Math.min(1, upper));
  }

  /** All cannot fail more often than any two, nor less often than Bonferroni's inequality says. */
  static Interval parallel(List<Component> components) {
    double lower = 1;
    double upper = 1;
    for (int i = 0; i < components.size(); i++) {
      Component component = components.get(i);
      lower -= component.opposite().pf();
      upper = Math.min(upper, component.pf());
      for (int j = 0; j < i; j++) {
        upper = Math.min(upper, both(component, components.get(j)));
      }
    }
    return new Interval(Math.max(0, Math.min(lower, upper)), upper);
  }

  /**
   * The bivariate normal probability, by integrating its derivative by the correlation sin θ from 0
   * or, for a negative one, from −1, so that no terms cancel.
   */
  private static double both(Component first, Component second) {
    double a = first.beta();
    double b = second.beta();
    double rho = first.correlation(second);
    double most = Math.min(first.pf(), second.pf());
    if (rho > 1 - 1e-15) {
      return most;
    }
    double from = rho < 0 ? -Math.PI / 2 : 0;
    double to = Math.asin(rho);
    double start = rho < 0 ? Math.max(0, StandardNormal.between(a, -b)) : first.pf() * second.pf();
    if (to - from < 1e-7) {
      return start;
    }
    // The nodes crowd towards the upper end, where the integrand changes fastest.
    double integral =
        RULE.integrate(
            t -> {
              double angle = to - (to - from) * t * t;
              double offset = (a - b * Math.sin(angle)) / Math.cos(angle);
              return 2 * t * Math.exp(-(offset * offset + b * b) / 2);
            });
    return Math.min(most, start + integral * (to - from) / (2 * Math.PI));
  }
}
