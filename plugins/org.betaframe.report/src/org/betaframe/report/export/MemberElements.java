package org.betaframe.report.export;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.application.Realisation;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;

/**
 * Makes the elements of one member. The plain one is OpenSees's elastic beam. One that deforms in
 * shear or is heated needs its force-based beam, which has no hinges of its own. A bar is one truss
 * element.
 */
final class MemberElements {
  /** Gauss and Lobatto's rule with so many points is exact for an elastic span under even load. */
  private static final int POINTS = 7;

  /** The share of its stiffness that a slack tie keeps, so that OpenSees meets no mechanism. */
  private static final double SLACK = 1e-9;

  private final OpenSeesModel model;
  private final Realisation point;
  private final Member member;
  private final Section section;

  // What heat would give it if it were free.
  private double strain;
  private double curvature;

  private final boolean isEvenlyLoaded;

  MemberElements(
      OpenSeesModel model, Realisation point, Member member, Section section, List<Load> loads) {
    this.model = model;
    this.point = point;
    this.member = member;
    this.section = section;
    isEvenlyLoaded =
        loads.stream()
            .allMatch(
                load ->
                    load instanceof Load.Distributed spread
                        && point.of(spread.from()) == 0
                        && point.of(spread.to()) == 1
                        && point.of(spread.startIntensity()) == point.of(spread.endIntensity()));
    for (Load load : loads) {
      if (load instanceof Load.Temperature heat) {
        strain += point.of(heat.strain());
        curvature += point.of(heat.curvature());
      }
    }
  }

  /** A material that has no stress at a free strain. */
  private int freeAt(double free, int material) {
    return free == 0 ? material : model.material("InitStrainMaterial", material, -free);
  }

  private int integration() {
    int axial = freeAt(strain, model.material("Elastic", point.of(section.axialStiffness())));
    List<Object> laws = new ArrayList<>(List.of(axial, "P"));
    laws.addAll(
        List.of(
            freeAt(curvature, model.material("Elastic", point.of(section.bendingStiffness()))),
            "Mz"));
    Expr shear = section.shearRigidity();
    if (shear != null) {
      laws.addAll(List.of(model.material("Elastic", point.of(shear)), "Vy"));
    }
    if (model.spatial) {
      laws.addAll(
          List.of(
              model.material("Elastic", point.of(section.weakStiffness())),
              "My",
              model.material("Elastic", twisting()),
              "T"));
      Expr weakShear = section.weakShearRigidity();
      if (weakShear != null) {
        laws.addAll(List.of(model.material("Elastic", point.of(weakShear)), "Vz"));
      }
    }
    model.tagged("section", "Aggregator", axial, laws.toArray());
    return model.tagged("beamIntegration", "Lobatto", axial, axial, POINTS);
  }

  int truss(int from, int to, boolean linear) {
    double stiffness = point.of(section.axialStiffness());
    int law =
        model.material("Elastic", stiffness, 0.0, member.isTie() ? SLACK * stiffness : stiffness);
    return model.element(linear ? "Truss" : "corotTruss", from, to, 1.0, freeAt(strain, law));
  }

  /** GJ. A member that is free to twist is released at its start, so any will do. */
  private double twisting() {
    return point.of(
        member.ends().freeToTwist() ? section.weakStiffness() : section.torsionalStiffness());
  }

  /**
   * Whether its hinges need nodes of their own. In space, OpenSees releases an element only under
   * uniform loads.
   */
  boolean needsHingeNodes() {
    return !isPlain() || (model.spatial && !isEvenlyLoaded);
  }

  boolean isPlain() {
    return section.shearRigidity() == null
        && !(model.spatial && section.weakShearRigidity() != null)
        && strain == 0
        && curvature == 0;
  }

  /** Joins a row of nodes, and returns the tags of the elements, which follow one another. */
  int[] join(int[] nodes, int axes) {
    int integration = isPlain() ? 0 : integration();
    int last = nodes.length - 2;
    int[] tags = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      tags[i] =
          isPlain()
              ? plain(nodes[i], nodes[i + 1], axes, i == 0, i == last)
              : model.element("forceBeamColumn", nodes[i], nodes[i + 1], axes, integration);
    }
    return tags;
  }

  private int plain(int from, int to, int axes, boolean first, boolean last) {
    double modulus = point.of(section.modulus());
    double area = point.of(section.axialStiffness()) / modulus;
    double inertia = point.of(section.bendingStiffness()) / modulus;
    if (!model.spatial) {
      return model.element(
          "elasticBeamColumn",
          from,
          to,
          area,
          modulus,
          inertia,
          axes,
          "-release",
          release(member, first, last));
    }
    double torsion =
        first && member.ends().freeToTwist() && !needsHingeNodes() ? 0 : twisting() / modulus;
    return model.element(
        "elasticBeamColumn",
        from,
        to,
        area,
        modulus,
        modulus,
        torsion,
        point.of(section.weakStiffness()) / modulus,
        inertia,
        axes,
        "-releasez",
        release(member, first, last),
        "-releasey",
        release(member.turned(), first, last));
  }

  private int release(Member plane, boolean first, boolean last) {
    return needsHingeNodes()
        ? 0
        : (first && plane.hingedStart() ? 1 : 0) + (last && plane.hingedEnd() ? 2 : 0);
  }
}
