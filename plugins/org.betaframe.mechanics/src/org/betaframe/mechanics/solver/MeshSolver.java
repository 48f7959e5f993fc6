package org.betaframe.mechanics.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.DeflectedShape;
import org.betaframe.mechanics.element.ForceDiagram;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Cosines;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.model.Spatial;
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
      ForceDiagram diagram = diagram(section.member());
      return section.location() instanceof SectionLocation.Beside beside
          ? diagram.valueBeside(diagram(twin(section.member())), beside.inTwin(), section.force())
          : diagram.value(section.location(), section.force());
    }
    if (response instanceof Response.Torsion torsion) {
      return force(torsionSpring(torsion.member()));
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

  /**
   * From the members, even at a spring: a stiff one's stretch is mostly round-off. But they do not
   * know what a rigid floor carries.
   */
  private double reaction(int node, Freedom freedom) {
    if (!mesh.isRestrained(node, freedom, p) && !mesh.rolls(node, freedom)) {
      return 0;
    }
    Mesh.Spring underFloor = springOfFloor(node, freedom);
    if (underFloor != null) {
      return -force(underFloor);
    }
    double sum = 0 - mesh.load(node, freedom, p);
    for (int member : mesh.membersAt(node)) {
      boolean start = mesh.frame.members().get(member).start() == node;
      for (int place = 0; place < 3; place++) {
        int factor = mesh.factor(member, start, place, freedom);
        if (factor != Cosines.ZERO) {
          sum += Cosines.read(factor, p) * endForce(member, start, place);
        }
      }
      sum +=
          (start ? -1 : 1)
              * Cosines.read(twisting(member, freedom), p)
              * force(torsionSpring(member));
    }
    return sum;
  }

  /** What holds one of the three freedoms of a member's end. */
  private double endForce(int member, boolean start, int place) {
    BeamElement element = endOf(member, start);
    Arrays.fill(loads, 0);
    element.addLoads(p, loads, loads);
    element.forces(forces);
    return forces[start ? place : 3 + place] - loads[start ? place : 3 + place];
  }

  /**
   * The slot, as in {@link Cosines}, of the part of a member's torsion that acts along a freedom.
   */
  private int twisting(int member, Freedom freedom) {
    Spatial space = mesh.frame.space();
    return space == null || !freedom.isRotation()
        ? Cosines.ZERO
        : space.axes().get(member).along().slot(freedom.axis());
  }

  private Mesh.@Nullable Spring torsionSpring(int member) {
    return mesh.inSpace == null ? null : mesh.inSpace.torsionSpring(member);
  }

  private Mesh.@Nullable Spring springOfFloor(int node, Freedom freedom) {
    return mesh.inSpace != null
            && mesh.inSpace.isOnFloor(node, freedom)
            && mesh.condition(node, freedom) instanceof BoundaryCondition.Spring spring
        ? new Mesh.Spring(
            mesh.joint(node, freedom), mesh.foot(node, freedom), spring.stiffness(), false)
        : null;
  }

  private double force(Mesh.@Nullable Spring spring) {
    return spring == null ? 0 : p[spring.stiffness()] * stretch(spring);
  }

  private double stretch(Mesh.Spring spring) {
    return displacement(spring.freedom()) - displacement(spring.foot());
  }

  private void pullBackForce(Mesh.@Nullable Spring spring, double weight) {
    if (spring != null) {
      gathered[spring.stiffness()] += weight * stretch(spring);
      pullBackDisplacement(spring.freedom(), weight * p[spring.stiffness()]);
      pullBackDisplacement(spring.foot(), -weight * p[spring.stiffness()]);
    }
  }

  private int twin(int member) {
    return requireNonNull(mesh.frame.space()).twin(member);
  }

  private BeamElement endOf(int member, boolean start) {
    BeamElement[] elements = member(member);
    return elements[start ? 0 : elements.length - 1];
  }

  @Override
  public final void addGradient(List<Response> responses, double[] weights, double[] gradient) {
    requireSolved();
    for (int i = 0; i < responses.size(); i++) {
      Response response = responses.get(i);
      if (weights[i] == 0) {
        continue;
      }
      if (response instanceof Response.SectionForce section
          && section.location() instanceof SectionLocation.Beside beside) {
        diagram(section.member())
            .weighBeside(
                diagram(twin(section.member())),
                beside.inTwin(),
                section.force(),
                weights[i],
                gathered,
                this::pullBack);
      } else if (response instanceof Response.Torsion torsion) {
        pullBackForce(torsionSpring(torsion.member()), weights[i]);
      } else if (response instanceof Response.SectionForce section) {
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
    Mesh.Spring underFloor = springOfFloor(node, freedom);
    if (underFloor != null) {
      pullBackForce(underFloor, -weight);
      return;
    }
    for (NodalLoad load : mesh.loadsAt(node)) {
      gathered[load.along(freedom)] -= weight;
    }
    for (int member : mesh.membersAt(node)) {
      boolean start = mesh.frame.members().get(member).start() == node;
      for (int place = 0; place < 3; place++) {
        int factor = mesh.factor(member, start, place, freedom);
        if (factor >= 0) {
          gathered[factor] += weight * endForce(member, start, place);
        }
        if (factor != Cosines.ZERO) {
          motion[start ? place : 3 + place] = weight * Cosines.read(factor, p);
          pullBack(endOf(member, start));
          Arrays.fill(motion, 0);
        }
      }
      int twisting = twisting(member, freedom);
      double signed = start ? -weight : weight;
      if (twisting >= 0) {
        gathered[twisting] += signed * force(torsionSpring(member));
      }
      pullBackForce(torsionSpring(member), signed * Cosines.read(twisting, p));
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
    Spatial space = mesh.frame.space();
    if (space != null) {
      double along = xy[0];
      double across = xy[1];
      shape(space.twin(member)).displacement(fraction, xy);
      double sideways = xy[1];
      Spatial.Axes axes = space.axes().get(member);
      Arrays.setAll(
          xy,
          axis ->
              along * axes.along().value(axis, p)
                  + across * axes.across().value(axis, p)
                  + sideways * space.axes().get(space.twin(member)).across().value(axis, p));
    }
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
