package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.result.Profile;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Structure;

/** Works out the forces and displacements along the members. */
public final class Profiles {
  private static final int DIVISIONS = 16;
  private static final double BESIDE = 1e-7;

  private Profiles() {}

  /**
   * The profile of each standing member, by name; empty if the frame has no solution there.
   *
   * @param point a value for each variable of the case
   */
  public static Map<String, Profile> of(Case studyCase, double[] point) {
    Evaluator evaluator = new PreparedCase(studyCase.model()).newEvaluator();
    FrameModel model = studyCase.model().frameModel();
    List<Expr> parameters = new ArrayList<>();
    for (Expr parameter : model.parameters()) {
      parameters.add(Expr.constant(evaluator.value(parameter, point)));
    }
    Map<String, SortedSet<Double>> fractions = fractions(studyCase.structure(), evaluator, point);
    Map<Double, SectionLocation> sites = new HashMap<>();
    for (SortedSet<Double> along : fractions.values()) {
      for (double fraction : along) {
        if (sites.putIfAbsent(fraction, new SectionLocation.At(parameters.size())) == null) {
          parameters.add(Expr.constant(fraction));
        }
      }
    }
    FrameModel frozen = model.with(parameters);
    double[] values = frozen.parametersAtMean();
    FrameSolver solver = new FrameAnalyses(frozen).newSolver();
    if (!(solver.solve(values) instanceof Outcome.Solved)) {
      return Map.of();
    }
    int[] pieces = model.frame().pieces(values);
    Map<String, Profile> profiles = new LinkedHashMap<>();
    fractions.forEach(
        (name, along) -> {
          int member = profiles.size();
          Profile strong = read(solver, member, member, pieces[member], along, sites);
          if (!studyCase.structure().spatial()) {
            profiles.put(name, strong);
            return;
          }
          int twin = member + fractions.size();
          profiles.put(
              name,
              new Profile(
                  strong.stations(),
                  strong.leastMoment(),
                  strong.greatestMoment(),
                  read(solver, member, twin, pieces[twin], along, sites),
                  solver.value(new Response.Torsion(member))));
        });
    return profiles;
  }

  /** {@code plane} is the member itself, or its twin that bends about the weak axis. */
  private static Profile read(
      FrameSolver solver,
      int member,
      int plane,
      int pieces,
      Set<Double> along,
      Map<Double, SectionLocation> sites) {
    List<Profile.Station> stations = new ArrayList<>();
    double[] shift = new double[3];
    for (double fraction : along) {
      SectionLocation site = Objects.requireNonNull(sites.get(fraction));
      solver.deflection(member, fraction, shift);
      stations.add(
          new Profile.Station(
              fraction,
              solver.value(new Response.SectionForce(member, site, Force.AXIAL)),
              solver.value(new Response.SectionForce(plane, site, Force.SHEAR)),
              moment(solver, plane, site),
              shift[0],
              shift[1],
              shift[2]));
    }
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece < pieces; piece++) {
      least = Math.min(least, moment(solver, plane, new SectionLocation.Extreme(piece, false)));
      greatest =
          Math.max(greatest, moment(solver, plane, new SectionLocation.Extreme(piece, true)));
    }
    return new Profile(stations, least, greatest, null, 0);
  }

  private static double moment(FrameSolver solver, int member, SectionLocation site) {
    return solver.value(new Response.SectionForce(member, site, Force.MOMENT));
  }

  private static Map<String, SortedSet<Double>> fractions(
      Structure structure, Evaluator evaluator, double[] point) {
    Map<String, SortedSet<Double>> fractions = new LinkedHashMap<>();
    for (Member member : structure.members()) {
      SortedSet<Double> along = new TreeSet<>();
      for (int i = 0; i <= DIVISIONS; i++) {
        along.add((double) i / DIVISIONS);
      }
      fractions.put(member.name(), along);
    }
    for (Load load : structure.loads()) {
      for (Expr position : load.positions()) {
        double at = evaluator.value(position, point);
        if (at > BESIDE && at < 1) {
          Objects.requireNonNull(fractions.get(load.on().name())).addAll(List.of(at - BESIDE, at));
        }
      }
    }
    return fractions;
  }
}
