package org.betaframe.mechanics.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.model.Settlement;

/**
 * A meshed frame at one set of parameters and displacements, on one thread. Vectors are indexed by
 * the mesh's freedoms.
 */
final class Model<E extends Element> {
  /** Makes the element between two fractions of a member. */
  interface Maker<E> {
    E make(Span span, int[] freedoms, double from, double to);
  }

  /** A spring between a freedom and the ground; its stiffness is a slot. */
  record Spring(int freedom, int stiffness, boolean alone) {}

  final Mesh mesh;
  final double[] p;
  final List<E> elements = new ArrayList<>();
  final List<List<E>> byMember = new ArrayList<>();
  final List<SpanLoads> loads = new ArrayList<>();
  final List<Spring> springs = new ArrayList<>();
  final boolean pushed;
  final Ldl matrix;
  final double[] displacements;

  /** The forces of the elements and springs on the freedoms, with the sign of the loads. */
  final double[] resistance;

  final double[] gravity;
  final double[] lateral;

  /** How far the ground has moved under each freedom. */
  final double[] ground;

  /** The ground's movement when the settlements are complete. */
  final double[] settlement;

  private final double[] triangle = new double[28];

  /**
   * The parameters are kept, and read anew by {@link #reset}.
   *
   * @param pushed whether the lateral loads act
   */
  Model(Mesh mesh, double[] parameters, boolean pushed, Maker<E> maker) {
    this.pushed = pushed;
    this.mesh = mesh;
    p = parameters;
    Frame frame = mesh.frame;
    Map<Integer, List<MemberLoad>> loadsOn =
        frame.memberLoads().stream().collect(Collectors.groupingBy(MemberLoad::member));
    for (int m = 0; m < mesh.cuts.length; m++) {
      Span span = new Span(frame, m, p);
      List<E> own = new ArrayList<>();
      for (int e = 0; e < mesh.freedoms[m].length; e++) {
        own.add(maker.make(span, mesh.freedoms[m][e], mesh.cuts[m][e], mesh.cuts[m][e + 1]));
      }
      byMember.add(own);
      elements.addAll(own);
      loads.add(new SpanLoads(span, loadsOn.getOrDefault(m, List.of()), pushed, p));
    }
    for (NodalSupport support : frame.supports()) {
      for (Freedom freedom : Freedom.values()) {
        if (mesh.restraint(support.node(), freedom) instanceof BoundaryCondition.Spring spring) {
          boolean alone = freedom == Freedom.ROTATION && !mesh.rigid[support.node()];
          springs.add(new Spring(mesh.joint(support.node(), freedom), spring.stiffness(), alone));
        }
      }
    }
    matrix = new Ldl(mesh.pattern);
    displacements = newVector();
    resistance = newVector();
    gravity = newVector();
    lateral = newVector();
    ground = newVector();
    settlement = newVector();
  }

  double[] newVector() {
    return new double[mesh.size];
  }

  /** Takes up the current parameters, with the frame at rest. */
  void reset() {
    for (double[] vector : List.of(displacements, gravity, lateral, ground, settlement)) {
      Arrays.fill(vector, 0);
    }
    for (int m = 0; m < byMember.size(); m++) {
      byMember.get(m).get(0).span.measure();
      for (E element : byMember.get(m)) {
        element.measure();
        loads.get(m).apply(element, gravity, lateral);
      }
    }
    for (NodalLoad load : mesh.frame.nodalLoads()) {
      if (mesh.used[load.node()]) {
        lateral[mesh.joint(load.node(), Freedom.X)] += pushed ? p[load.x()] : 0;
        gravity[mesh.joint(load.node(), Freedom.Y)] += p[load.y()];
        gravity[mesh.joint(load.node(), Freedom.ROTATION)] += p[load.moment()];
      }
    }
    for (Settlement each : mesh.frame.settlements()) {
      if (!(mesh.restraint(each.node(), Freedom.Y) instanceof BoundaryCondition.Free)) {
        settlement[mesh.joint(each.node(), Freedom.Y)] -= p[each.downward()];
      }
    }
  }

  /** Whether a lateral load acts on a free freedom. */
  boolean hasLateralLoad() {
    return Arrays.stream(lateral, 0, mesh.equations).anyMatch(load -> load != 0);
  }

  /** Moves the ground, and the held freedoms with it, to a share of the settlements. */
  void settle(double share) {
    for (int i = 0; i < ground.length; i++) {
      ground[i] = share * settlement[i];
      if (i >= mesh.equations) {
        displacements[i] = ground[i];
      }
    }
  }

  /** Brings the elements and the resistance up to date with the displacements. */
  void respond(boolean steadyCracks) {
    Arrays.fill(resistance, 0);
    for (E element : elements) {
      element.respond(displacements, steadyCracks);
      element.scatter(element.forces, resistance);
    }
    for (Spring spring : springs) {
      resistance[spring.freedom] += p[spring.stiffness] * stretch(spring);
    }
  }

  double stretch(Spring spring) {
    return displacements[spring.freedom] - ground[spring.freedom];
  }

  /** Factors the tangent of the last response, and returns its number of unstable modes. */
  int factor() {
    matrix.clear();
    for (int e = 0; e < elements.size(); e++) {
      elements.get(e).stiffness(triangle);
      matrix.add(e, triangle);
    }
    for (Spring spring : springs) {
      // A hinged joint on a slack spring stays still: no load reaches its equation.
      double stiffness = p[spring.stiffness];
      matrix.addToDiagonal(spring.freedom, stiffness == 0 && spring.alone ? 1 : stiffness);
    }
    return matrix.factor();
  }

  /** Writes ∂W/∂displacements of the elements and springs, for a virtual motion. */
  void slope(double[] motion, double[] result) {
    Arrays.fill(result, 0);
    for (E element : elements) {
      element.addSlope(motion, result);
    }
    for (Spring spring : springs) {
      result[spring.freedom] += p[spring.stiffness] * motion[spring.freedom];
    }
  }

  /** Twice the strain energy, were every element's force in proportion to its deformation. */
  double work() {
    double work = 0;
    for (E element : elements) {
      work += Math.abs(Vectors.dot(element.forces, element.deformations));
    }
    for (Spring spring : springs) {
      work += p[spring.stiffness] * stretch(spring) * stretch(spring);
    }
    return work;
  }

  /** By member, twice the energy that a motion would store in its elastic gross section. */
  double[] elasticWork(double[] motion) {
    double[] work = new double[byMember.size()];
    double[] change = new double[5];
    for (E element : elements) {
      element.project(motion, change);
      work[element.span.index] += element.elasticWork(change);
    }
    return work;
  }

  /** The member that a motion strains most. */
  int mostStrained(double[] motion) {
    double[] work = elasticWork(motion);
    int most = 0;
    for (int m = 1; m < work.length; m++) {
      most = work[m] > work[most] * (1 + 1e-6) ? m : most;
    }
    return most;
  }
}
