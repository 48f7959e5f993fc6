package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/**
 * Reads responses and their gradients from a displacement field, however that is found. A member's
 * forces are recovered when it is first asked about at a point.
 */
abstract sealed class LinearSolver implements FrameSolver
    permits DirectSolver, SuperposingSolver, ReducedSolver, Influences.Probe {
  static final Outcome SOLVED = new Outcome.Solved();

  final Layout layout;
  final Slots slots;

  /** The current parameters: nominal, but for the varying slots. */
  final double[] p;

  private final @Nullable Span[] spans;
  private final @Nullable Diagram[] diagrams;
  private final long[] recoveredAt;
  private final double[] six = new double[6];
  private long point;
  private @Nullable Outcome outcome;

  LinearSolver(Layout layout, Slots slots) {
    this.layout = layout;
    this.slots = slots;
    p = slots.nominal.clone();
    int members = layout.frame.members().size();
    spans = new Span[members];
    diagrams = new Diagram[members];
    recoveredAt = new long[members];
  }

  /** Analyses the frame at {@link #p}, after a change to slots of the given roles. */
  abstract Outcome analyse(int changedRoles);

  abstract double displacement(int freedom);

  /** Takes note of a derivative with respect to a displacement. */
  abstract void pullBackDisplacement(int freedom, double weight, double[] gradient);

  /** Passes on to the gradient whatever {@link #pullBackDisplacement} has not. */
  abstract void completeGradient(double[] gradient);

  @Override
  public final Outcome solve(double[] parameters) {
    int changed = 0;
    for (int slot : slots.varying) {
      if (p[slot] != parameters[slot]) {
        p[slot] = parameters[slot];
        changed |= slots.roles[slot];
      }
    }
    Outcome result = outcome;
    if (result == null || changed != 0) {
      point++;
      result = analyse(changed);
      outcome = result;
    }
    return result;
  }

  @Override
  public final double value(Response response) {
    requireSolved();
    if (response instanceof Response.SectionForce section) {
      return diagram(section.member()).value(section.location(), section.force());
    }
    if (response instanceof Response.Reaction reaction) {
      return reaction(Layout.index(reaction.node(), reaction.freedom()));
    }
    Response.Displacement movement = (Response.Displacement) response;
    return displacement(Layout.index(movement.node(), movement.freedom()));
  }

  private double reaction(int freedom) {
    if (!layout.restrained(freedom, p)) {
      return 0;
    }
    double sum = 0 - layout.load(freedom, p);
    for (int member : layout.membersAt[freedom / 3]) {
      Span span = recovered(member);
      span.endForces(six);
      sum += six[(span.member.start() == freedom / 3 ? 0 : 3) + freedom % 3];
    }
    return sum;
  }

  @Override
  public final void addGradient(List<Response> responses, double[] weights, double[] gradient) {
    requireSolved();
    for (int i = 0; i < responses.size(); i++) {
      Response response = responses.get(i);
      if (weights[i] == 0) {
        continue;
      }
      if (response instanceof Response.SectionForce section) {
        diagram(section.member())
            .pullBack(section.location(), section.force(), weights[i], gradient, six);
        pullBackEnds(span(section.member()), gradient);
      } else if (response instanceof Response.Reaction reaction) {
        pullBackReaction(Layout.index(reaction.node(), reaction.freedom()), weights[i], gradient);
      } else if (response instanceof Response.Displacement movement) {
        pullBackDisplacement(
            Layout.index(movement.node(), movement.freedom()), weights[i], gradient);
      }
    }
    completeGradient(gradient);
  }

  private void pullBackReaction(int freedom, double weight, double[] gradient) {
    if (layout.restraint[freedom] == Layout.FREE) {
      return;
    }
    for (int load : layout.loadsAt[freedom / 3]) {
      slots.add(
          gradient, Layout.component(layout.frame.nodalLoads().get(load), freedom % 3), -weight);
    }
    for (int member : layout.membersAt[freedom / 3]) {
      Span span = recovered(member);
      Arrays.fill(six, 0);
      six[(span.member.start() == freedom / 3 ? 0 : 3) + freedom % 3] = weight;
      span.pullBackGlobal(six, gradient);
      pullBackEnds(span, gradient);
    }
  }

  private void pullBackEnds(Span span, double[] gradient) {
    for (int i = 0; i < 6; i++) {
      pullBackDisplacement(span.freedom(i), six[i], gradient);
    }
  }

  @Override
  public final void deflection(int member, double fraction, double[] xy) {
    requireSolved();
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("the fraction " + fraction + " is not between 0 and 1");
    }
    Span span = span(member);
    for (int i = 0; i < 2; i++) {
      xy[i] =
          (1 - fraction) * displacement(span.freedom(i))
              + fraction * displacement(span.freedom(i + 3));
    }
    diagram(member).addDeflection(fraction, xy);
  }

  private void requireSolved() {
    if (!(outcome instanceof Outcome.Solved)) {
      throw new IllegalStateException("the frame is not solved: " + outcome);
    }
  }

  final Span span(int member) {
    Span span = spans[member];
    if (span == null) {
      span = new Span(layout, slots, member, p);
      spans[member] = span;
    }
    return span;
  }

  /** A member with its end forces at the current point. */
  final Span recovered(int member) {
    Span span = span(member);
    if (recoveredAt[member] != point) {
      recoveredAt[member] = point;
      for (int i = 0; i < 6; i++) {
        six[i] = displacement(span.freedom(i));
      }
      span.axis.measure(p);
      span.loads.integrate(p);
      span.deform(six, true);
    }
    return span;
  }

  private Diagram diagram(int member) {
    Span span = recovered(member);
    Diagram diagram = diagrams[member];
    if (diagram == null) {
      diagram = new Diagram(span, layout.memberLoads(member), slots, p);
      diagrams[member] = diagram;
    }
    return diagram;
  }
}
