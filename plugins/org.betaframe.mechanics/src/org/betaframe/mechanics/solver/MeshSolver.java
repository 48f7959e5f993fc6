package org.betaframe.mechanics.solver;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.DeflectedShape;
import org.betaframe.mechanics.element.ForceDiagram;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Response;
import org.jspecify.annotations.Nullable;

/**
 * Reads responses and their gradients from a mesh in equilibrium under all its loads, however that
 * was found. A response touches only the elements that it reads: these give its derivatives at
 * fixed displacements, and those by the displacements. A subclass knows how the displacements
 * depend on the parameters, and completes the gradient.
 */
public abstract class MeshSolver extends FrameWorkspace implements FrameSolver {

  protected final Mesh mesh;

  private final @Nullable ForceDiagram[] diagrams;
  private final @Nullable DeflectedShape[] shapes;

  // An element's own vectors. Between calls the motion is zero.
  private final double[] motion = new double[Layout.WIDEST];
  private final double[] forces = new double[Layout.WIDEST];
  private final double[] loads = new double[Layout.WIDEST];

  protected MeshSolver(Mesh mesh, FrameParameters slots, @Nullable FrameSolver firstOrder) {
    super(slots, firstOrder);
    this.mesh = mesh;
    diagrams = new ForceDiagram[mesh.frame.members().size()];
    shapes = new DeflectedShape[diagrams.length];
  }

  /** A member's elements, always the same ones, in their state at the current point. */
  protected abstract BeamElement[] member(int member);

  protected abstract double displacement(int freedom);

  /** Takes note of a derivative with respect to a displacement. */
  protected abstract void pullBackDisplacement(int freedom, double weight);

  /** Passes on to {@link #gathered} whatever {@link #pullBackDisplacement} has not. */
  protected abstract void completeGradient();

  @Override
  public final double value(Response response) {
    requireSolved();
    if (response instanceof Response.SectionForce section) {
      return diagram(section.member()).value(section.location(), section.force());
    }
    if (response instanceof Response.Reaction reaction) {
      return reaction(reaction.node(), reaction.freedom());
    }
    if (response instanceof Response.Displacement movement) {
      return displacement(mesh.joint(movement.node(), movement.freedom()));
    }
    if (response instanceof Response.Tautness tie) {
      BeamElement element = member(tie.member())[0];
      return element.isSlack() ? Math.min(0, element.tautness()) : Math.max(0, element.tautness());
    }
    if (response instanceof Response.Deflection deflection) {
      return shape(deflection.member()).at(deflection.fraction());
    }
    Response.ExtremeDeflection extreme = (Response.ExtremeDeflection) response;
    return shape(extreme.member()).extreme(extreme.largest());
  }

  /** From the members, even at a spring: a stiff one's stretch is mostly round-off. */
  private double reaction(int node, Freedom freedom) {
    if (!mesh.isRestrained(node, freedom, p) && !mesh.rolls(node, freedom)) {
      return 0;
    }
    double sum = 0 - mesh.load(node, freedom, p);
    for (int member : mesh.membersAt(node)) {
      BeamElement element = endOf(member, node);
      int place = place(member, node, freedom);
      if (place >= 0) {
        Arrays.fill(loads, 0);
        element.addLoads(p, loads, loads);
        element.forces(forces);
        sum += forces[place] - loads[place];
      }
    }
    return sum;
  }

  private BeamElement endOf(int member, int node) {
    BeamElement[] elements = member(member);
    return elements[mesh.frame.members().get(member).start() == node ? 0 : elements.length - 1];
  }

  /** That of a node's freedom in the element at it; negative if a hinge parts the two. */
  private int place(int member, int node, Freedom freedom) {
    FrameMember ends = mesh.frame.members().get(member);
    boolean start = ends.start() == node;
    if (freedom == Freedom.ROTATION && (start ? ends.hingedStart() : ends.hingedEnd())) {
      return -1;
    }
    return (start ? 0 : 3) + freedom.place();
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
        pullBack(
            diagram(section.member())
                .weigh(section.location(), section.force(), weights[i], gathered));
      } else if (response instanceof Response.Reaction reaction) {
        pullBackReaction(reaction.node(), reaction.freedom(), weights[i]);
      } else if (response instanceof Response.Displacement movement) {
        pullBackDisplacement(mesh.joint(movement.node(), movement.freedom()), weights[i]);
      } else if (response instanceof Response.Tautness tie) {
        BeamElement element = member(tie.member())[0];
        element.weighTautness(weights[i], gathered);
        pullBack(element);
      } else if (response instanceof Response.Deflection deflection) {
        DeflectedShape shape = shape(deflection.member());
        shape.at(deflection.fraction());
        pullBack(shape.weigh(weights[i], this::pullBackDisplacement, gathered));
      } else if (response instanceof Response.ExtremeDeflection extreme) {
        DeflectedShape shape = shape(extreme.member());
        shape.extreme(extreme.largest());
        pullBack(shape.weigh(weights[i], this::pullBackDisplacement, gathered));
      }
    }
    completeGradient();
    deliver(1, gradient);
  }

  private void pullBackReaction(int node, Freedom freedom, double weight) {
    if (!mesh.isSupported(node, freedom) && !mesh.rolls(node, freedom)) {
      return;
    }
    for (NodalLoad load : mesh.loadsAt(node)) {
      gathered[load.along(freedom)] -= weight;
    }
    for (int member : mesh.membersAt(node)) {
      BeamElement element = endOf(member, node);
      int place = place(member, node, freedom);
      if (place >= 0) {
        motion[place] = weight;
        pullBack(element);
        motion[place] = 0;
      }
    }
  }

  private void pullBack(BeamElement element) {
    element.slope(motion, forces);
    element.pullBack(motion, 1, gathered);
    int[] freedoms = element.freedoms();
    for (int i = 0; i < freedoms.length; i++) {
      pullBackDisplacement(freedoms[i], forces[i]);
    }
  }

  @Override
  public final void deflection(int member, double fraction, double[] xy) {
    requireSolved();
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("the fraction " + fraction + " is not between 0 and 1");
    }
    shape(member).displacement(fraction, xy);
  }

  private DeflectedShape shape(int member) {
    BeamElement[] elements = member(member);
    DeflectedShape shape = shapes[member];
    if (shape == null) {
      shape = new DeflectedShape(elements, this::displacement, slots.nominal, p);
      shapes[member] = shape;
    }
    return shape;
  }

  private ForceDiagram diagram(int member) {
    BeamElement[] elements = member(member);
    ForceDiagram diagram = diagrams[member];
    if (diagram == null) {
      diagram = new ForceDiagram(elements, slots.nominal, p);
      diagrams[member] = diagram;
    }
    return diagram;
  }
}
