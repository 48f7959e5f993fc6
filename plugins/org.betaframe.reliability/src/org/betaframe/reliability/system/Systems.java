package org.betaframe.reliability.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;

/**
 * Series and parallel systems of linearised components (Hohenbichler and Rackwitz 1983). Their
 * correlation may be singular, and small probabilities keep their relative accuracy. The same
 * components always give the same result.
 *
 * <p>Each component is linearised at its own design point. That suits a series system, but is rough
 * for a parallel one of curved components, whose joint design point lies elsewhere.
 */
public final class Systems {
  private static final double TOLERANCE = 5e-4;

  /** The multiplications after which a large system settles for a greater error. */
  private static final double EFFORT = 2e9;

  private Systems() {}

  /** The system that fails if any component does. Give every design point of every check. */
  public static SystemResult series(List<Component> components) {
    return series(components, () -> {});
  }

  /** Hundreds of components take seconds: {@code pulse} is run often, and may throw to cancel. */
  public static SystemResult series(List<Component> components, Runnable pulse) {
    List<Component> sorted = sorted(components);
    return solve(sorted, 1, Bounds.ditlevsen(sorted), pulse);
  }

  /** Ditlevsen's bounds on its pf, which meet for two components. */
  public static Interval seriesBounds(List<Component> components) {
    return Bounds.ditlevsen(sorted(components));
  }

  /** The system that fails only if all components do. */
  public static SystemResult parallel(List<Component> components) {
    return parallel(components, () -> {});
  }

  /** With a {@code pulse} that may throw to cancel. */
  public static SystemResult parallel(List<Component> components, Runnable pulse) {
    return solve(
        sorted(components.stream().map(Component::opposite).toList()),
        -1,
        Bounds.parallel(sorted(components)),
        pulse);
  }

  private static List<Component> sorted(List<Component> components) {
    if (components.isEmpty()) {
      throw new IllegalArgumentException("a system needs at least one check");
    }
    if (components.stream().mapToInt(component -> component.alpha().length).distinct().count()
        > 1) {
      throw new IllegalArgumentException("the components of a system must share their variables");
    }
    return components.stream().sorted(Comparator.comparingDouble(Component::beta)).toList();
  }

  /** Integrates the union of the events or its complement, whichever is the less likely. */
  private static SystemResult solve(
      List<Component> events, int sign, Interval bounds, Runnable pulse) {
    Integral rare = events.get(0).beta() < 0 ? new Integral(1, 0) : union(events, pulse);
    int side = sign;
    if (rare.value() > 0.5) {
      rare =
          new Intersection(events.stream().map(Component::opposite).toList())
              .tilted()
              .probability(0, TOLERANCE, EFFORT, pulse);
      side = -sign;
    }
    if (!(rare.value() > 0)) {
      return new SystemResult.Unsolved(
          side > 0
              ? "the linearised system cannot fail, or its pf is too small to compute"
              : "the linearised system always fails, or its chance of survival is too small to compute",
          bounds);
    }
    double error = rare.error() / rare.value();
    if (error > 0.1) {
      return new SystemResult.Unsolved(
          "the probability of the system did not converge; use a sampling method", bounds);
    }
    double value = Math.min(rare.value(), Math.nextDown(1.0));
    if (sign > 0 && side > 0) {
      value = Math.max(bounds.lower(), Math.min(bounds.upper(), value));
    }
    return new SystemResult.Solved(
        side > 0 ? value : 1 - value, -side * StandardNormal.quantile(value), error, bounds);
  }

  /** The sum over the events of the chance that one occurs and none that is likelier does. */
  private static Integral union(List<Component> events, Runnable pulse) {
    double all = events.stream().mapToDouble(Component::pf).sum();
    double sum = events.get(0).pf();
    double error = 0;
    List<Component> absent = new ArrayList<>();
    for (int i = 1; i < events.size() && sum <= 0.5; i++) {
      absent.add(events.get(i - 1).opposite());
      Component event = events.get(i);
      double rest = event.pf() * (events.size() - i);
      if (rest <= 1e-3 * TOLERANCE * sum) {
        break;
      }
      List<Component> term = new ArrayList<>(absent);
      term.add(event);
      Integral part =
          new Intersection(term)
              .probability(
                  TOLERANCE * sum / Math.sqrt(events.size()),
                  2 * TOLERANCE,
                  EFFORT * event.pf() / all,
                  pulse);
      sum += part.value();
      error = Math.hypot(error, part.error());
    }
    return new Integral(sum, error);
  }
}
