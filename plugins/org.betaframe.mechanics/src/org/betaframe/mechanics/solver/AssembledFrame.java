package org.betaframe.mechanics.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.GroundSpring;
import org.betaframe.mechanics.element.Segment;
import org.betaframe.mechanics.element.WeakPlane;
import org.betaframe.mechanics.equations.Actions;
import org.betaframe.mechanics.equations.Adjoint;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.Element;
import org.betaframe.mechanics.model.Spatial;

/** The elements of a mesh with their equations, on one thread. */
public class AssembledFrame<E extends BeamElement> {
  public final List<E> beams = new ArrayList<>();
  public final List<GroundSpring> springs = new ArrayList<>();
  public final Assembler equations;
  public final Adjoint adjoint;

  private final BeamElement[][] byMember;

  /**
   * The parameters are kept.
   *
   * @param lateral whether the lateral loads act
   */
  public AssembledFrame(
      Mesh mesh, double[] parameters, boolean lateral, Function<Segment, E> maker) {
    byMember = new BeamElement[mesh.frame.members().size()][];
    for (int m = 0; m < byMember.length; m++) {
      int first = beams.size();
      for (Segment segment : mesh.segments(m, lateral, parameters)) {
        beams.add(maker.apply(segment));
      }
      byMember[m] = beams.subList(first, beams.size()).toArray(BeamElement[]::new);
    }
    for (Mesh.Spring spring :
        Stream.concat(mesh.springs.stream(), mesh.torsionSprings().stream()).toList()) {
      springs.add(
          new GroundSpring(
              spring.freedom(), spring.foot(), spring.stiffness(), spring.alone(), parameters));
    }
    List<Element> elements = new ArrayList<>();
    Spatial space = mesh.frame.space();
    for (E beam : beams) {
      elements.add(
          space != null && space.isTwin(beam.member())
              ? new WeakPlane(beam, byMember[space.twin(beam.member())][0])
              : beam);
    }
    elements.addAll(springs);
    Actions actions = lateral ? mesh.actions : mesh.actions.withoutLateral();
    equations = new Assembler(mesh.numbering, elements, actions, parameters);
    adjoint = new Adjoint(equations);
  }

  public final BeamElement[] member(int member) {
    return byMember[member];
  }
}
