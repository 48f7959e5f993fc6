package org.betaframe.mechanics.solver.nonlinear;

import java.util.List;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Settlement;
import org.betaframe.mechanics.solver.FrameSolver;
import org.jspecify.annotations.Nullable;

/** Reads responses and their gradients from a model in equilibrium under all its loads. */
abstract class MeshSolver extends Workspace implements FrameSolver {
  private final @Nullable Diagram[] diagrams;

  MeshSolver(Plan plan) {
    super(plan);
    diagrams = new Diagram[plan.mesh().cuts.length];
  }

  abstract Model<?> model();

  abstract Adjoint adjoint();

  /** Completes the adjoint's gradient once the responses have left their weights. */
  abstract void differentiate();

  @Override
  public final double value(Response response) {
    requireSolved();
    Model<?> model = model();
    if (response instanceof Response.SectionForce section) {
      return diagram(section.member()).value(section.location(), section.force());
    }
    if (response instanceof Response.Reaction reaction) {
      int freedom = model.mesh.joint(reaction.node(), reaction.freedom());
      BoundaryCondition restraint = model.mesh.restraint(reaction.node(), reaction.freedom());
      if (restraint instanceof BoundaryCondition.Spring spring) {
        return 0 + p[spring.stiffness()] * (model.ground[freedom] - model.displacements[freedom]);
      }
      return restraint instanceof BoundaryCondition.Held
          ? model.resistance[freedom] - model.gravity[freedom] - model.lateral[freedom]
          : 0;
    }
    Response.Displacement movement = (Response.Displacement) response;
    return model.displacements[model.mesh.joint(movement.node(), movement.freedom())];
  }

  @Override
  public final void addGradient(List<Response> responses, double[] weights, double[] gradient) {
    requireSolved();
    Adjoint adjoint = adjoint();
    for (int i = 0; i < responses.size(); i++) {
      Response response = responses.get(i);
      if (weights[i] == 0) {
        continue;
      }
      if (response instanceof Response.SectionForce section) {
        diagram(section.member())
            .pullBack(section.location(), section.force(), weights[i], adjoint.gradient);
      } else if (response instanceof Response.Reaction reaction) {
        pullBack(reaction, weights[i], adjoint);
      } else if (response instanceof Response.Displacement movement) {
        adjoint.byDisplacement[plan.mesh().joint(movement.node(), movement.freedom())] +=
            weights[i];
      }
    }
    differentiate();
    adjoint.deliver(1, plan.varying(), gradient);
  }

  private void pullBack(Response.Reaction reaction, double weight, Adjoint adjoint) {
    Model<?> model = model();
    int freedom = model.mesh.joint(reaction.node(), reaction.freedom());
    BoundaryCondition restraint = model.mesh.restraint(reaction.node(), reaction.freedom());
    if (restraint instanceof BoundaryCondition.Held) {
      adjoint.motion[freedom] += weight;
    } else if (restraint instanceof BoundaryCondition.Spring spring) {
      adjoint.byDisplacement[freedom] -= weight * p[spring.stiffness()];
      adjoint.gradient[spring.stiffness()] +=
          weight * (model.ground[freedom] - model.displacements[freedom]);
      for (Settlement settlement : model.mesh.frame.settlements()) {
        if (settlement.node() == reaction.node() && reaction.freedom() == Freedom.Y) {
          adjoint.gradient[settlement.downward()] -= weight * p[spring.stiffness()];
        }
      }
    }
  }

  @Override
  public final void deflection(int member, double fraction, double[] xy) {
    requireSolved();
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("the fraction " + fraction + " is not between 0 and 1");
    }
    diagram(member).deflection(fraction, model().displacements, xy);
  }

  private Diagram diagram(int member) {
    Diagram diagram = diagrams[member];
    if (diagram == null) {
      diagram =
          new Diagram(model().byMember.get(member), model().loads.get(member), plan.nominal(), p);
      diagrams[member] = diagram;
    }
    return diagram;
  }
}
