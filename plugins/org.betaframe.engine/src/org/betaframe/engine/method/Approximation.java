package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.sorm.SecondOrder;
import org.betaframe.reliability.system.Component;
import org.betaframe.reliability.system.SystemResult;
import org.betaframe.reliability.system.Systems;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Composition;
import org.betaframe.study.check.Limit;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Status;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/**
 * FORM or SORM for one check, which may be a system of others, with a caveat where it is too high.
 */
final class Approximation {
  /** A part whose β² is greater by this much adds less than a thousandth to a series' pf. */
  private static final double NEGLIGIBLE = 2 * Math.log(1000);

  /** Listed design points that lower β by more than this are worth a warning. */
  private static final double NOTABLE = 0.02;

  /** The design points of one part. */
  record Part(String label, DesignSearch search, List<Search.Found> points) {}

  private final NamedLimit check;
  private final PreparedCase prepared;
  private final Execution execution;
  private final Evaluator evaluator;
  private final FormMethod.Depth depth;
  private final boolean secondOrder;
  private final List<Part> parts;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Double> indices = new LinkedHashMap<>();

  Approximation(
      NamedLimit check,
      PreparedCase prepared,
      Evaluator evaluator,
      Execution execution,
      FormMethod.Depth depth) {

    this.check = check;
    this.prepared = prepared;
    this.execution = execution;
    this.evaluator = evaluator;
    this.depth = depth;
    secondOrder = depth == FormMethod.Depth.SECOND_ORDER;
    Composition system = check.limit().system();
    parts =
        system != null && system.isNested()
            ? List.of()
            : felt(
                check.limit(), prepared, evaluator, execution, depth != FormMethod.Depth.NEAREST);
  }

  /**
   * The {@link #parts} among the variables that the check feels; among all if a search then fails.
   */
  private static List<Part> felt(
      Limit whole, PreparedCase prepared, Evaluator evaluator, Execution execution, boolean all) {
    FeltVariables felt = new FeltVariables(whole, prepared, evaluator, execution);
    while (true) {
      Subspace subspace = felt.subspace();
      List<Part> parts = parts(whole, subspace, prepared, felt.evaluator(), execution, all);
      if (!felt.holdsAny()) {
        return parts;
      }
      if (parts.stream().anyMatch(part -> part.points.isEmpty())) {
        return parts(
            whole,
            new Subspace(prepared.variables(), whole.margin()),
            prepared,
            evaluator,
            execution,
            all);
      }
      if (parts.get(0).points.stream()
          .noneMatch(found -> felt.missesAny(subspace.embed(found.point().physical())))) {
        return parts;
      }
    }
  }

  /** The design points of a check, or of each part of a system, in the space of the whole. */
  static List<Part> parts(
      Limit whole,
      Subspace subspace,
      PreparedCase prepared,
      Evaluator evaluator,
      Execution execution,
      boolean all) {
    Composition system = whole.system();
    List<Part> parts = new ArrayList<>();
    if (system == null) {
      DesignSearch search = new DesignSearch(whole, subspace, prepared, evaluator, execution);
      return List.of(new Part("", search, search.find(all)));
    }
    for (Check part : system.parts()) {
      DesignSearch search =
          new DesignSearch(part.limit(), subspace, prepared, evaluator, execution);
      parts.add(new Part(part.label(), search, search.find(false)));
    }
    if (parts.stream().noneMatch(part -> part.points.isEmpty())) {
      parts.sort(Comparator.comparingDouble(part -> part.points.get(0).beta()));
      double least = Math.max(0, parts.get(0).points.get(0).beta());
      parts.replaceAll(
          part ->
              system.parallel()
                      || Math.pow(part.points.get(0).beta(), 2) < least * least + NEGLIGIBLE
                  ? new Part(part.label, part.search, part.search.find(true))
                  : part);
    }
    return parts;
  }

  /** All design points of a check's own failure domain, be it a system or not. */
  static Part whole(Limit limit, PreparedCase prepared, Evaluator evaluator, Execution execution) {
    DesignSearch search = new DesignSearch(limit, prepared, evaluator, execution);
    return new Part("", search, search.find(true));
  }

  /** The method's own answer, without a caveat. */
  Answer answer() {
    Composition system = check.limit().system();
    if (parts.isEmpty()) {
      return none(
          Status.NOT_CONVERGED,
          "a system that mixes series and parallel has no first-order β; use a sampling method");
    }
    for (Part part : parts) {
      if (part.points.isEmpty()) {
        Answer failed =
            none(part.search.failure().status(), prefix(part) + part.search.failure().reason());
        return LastResort.instead(failed, check, part.search.sawBothSides(), prepared, execution);
      }
    }
    List<Component> components = new ArrayList<>();
    Map<String, List<Part>> warned = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.search
                .warnings(
                    system == null && depth == FormMethod.Depth.NEAREST
                        ? part.points.subList(0, 1)
                        : part.points)
                .forEach(
                    warning ->
                        warned.computeIfAbsent(warning, unused -> new ArrayList<>()).add(part)));
    warned.forEach(
        (warning, alike) ->
            warnings.add(
                alike.size() == 1
                    ? prefix(alike.get(0)) + warning
                    : "in "
                        + alike.get(0).label
                        + " and "
                        + (alike.size() - 1)
                        + " more: "
                        + warning));
    for (Part part : parts) {
      // Only failure regions beyond a safe median add up.
      boolean alone = part.points.get(0).beta() < 0 || (system != null && system.parallel());
      for (Search.Found found : alone ? part.points.subList(0, 1) : part.points) {
        double beta = found.beta();
        SecondOrder correction = secondOrder ? part.search.correct(found) : null;
        if (correction instanceof SecondOrder.Corrected corrected) {
          if (system == null && components.isEmpty()) {
            indices.put("form", beta);
            corrected.breitung().ifPresent(breitung -> indices.put("breitung", breitung));
          }
          beta = corrected.beta();
        } else if (correction instanceof SecondOrder.NotApplicable refusal) {
          if (components.isEmpty()) {
            return none(Status.NOT_CONVERGED, prefix(part) + refusal.reason());
          }
          warnings.add(
              prefix(part)
                  + "a lesser design point counts with its first-order β, since "
                  + refusal.reason());
        }
        components.add(Component.of(beta, found.point().alpha()));
      }
    }
    return system == null ? single(parts.get(0), components) : system(system, components);
  }

  /** The answer, with a caveat if it is notably too high. */
  Answer corrected() {
    Answer result = answer();
    if (!(result.finding() instanceof Finding.Reliability found)
        || result.basis().sampling() != null) {
      return result;
    }
    Composition system = check.limit().system();
    boolean parallel = system != null && system.parallel();
    Part joint = parallel ? whole(check.limit(), prepared, evaluator, execution) : null;
    if (joint != null && joint.points.isEmpty()) {
      return result.withWarning(
          "no point was found at which all parts fail, so β is rough; check it by monte_carlo or subset");
    }
    Corrections.Outcome outcome =
        Corrections.of(
            found.beta(),
            check.limit().margin(),
            joint == null ? parts : List.of(joint),
            prepared,
            execution);
    return result.with(
        outcome.caveat(), outcome.evaluations() + (joint == null ? 0 : joint.search.evaluations()));
  }

  private String prefix(Part part) {
    return check.limit().system() == null ? "" : "in " + part.label + ": ";
  }

  private Answer single(Part part, List<Component> components) {
    double beta = components.get(0).beta();
    boolean listed = depth != FormMethod.Depth.NEAREST;
    if (listed
        && components.size() > 1
        && Systems.series(components, execution::stopIfCancelled)
            instanceof SystemResult.Solved together) {
      if (secondOrder) {
        beta = together.beta();
      } else {
        indices.put("allPoints", together.beta());
        if (beta - together.beta() > NOTABLE && beta - together.beta() <= Correction.NOTABLE) {
          warnings.add(
              "there are "
                  + components.size()
                  + " design points, which together give β = "
                  + Figures.fixed(together.beta(), 2));
        }
      }
    }
    List<Basis.Point> points =
        part.points.stream()
            .limit(listed ? part.points.size() : 1)
            .map(found -> new Basis.Point(found.beta(), part.search.describe(found)))
            .toList();
    return result(
        new Finding.Reliability(beta, StandardNormal.cdf(-beta), points.get(0).point()),
        points.size() > 1 ? points : List.of(),
        null);
  }

  private Answer system(Composition system, List<Component> components) {
    if (system.parallel() && parts.stream().anyMatch(part -> part.points.size() > 1)) {
      warnings.add(
          "a part has several design points, and only its nearest counts, so β may be too high; check it by sampling");
    }
    SystemResult outcome =
        system.parallel()
            ? Systems.parallel(components, execution::stopIfCancelled)
            : Systems.series(components, execution::stopIfCancelled);
    Finding finding =
        outcome instanceof SystemResult.Solved solved
            ? new Finding.Reliability(solved.beta(), solved.pf(), null)
            : new Finding.NoAnswer(
                Status.NOT_CONVERGED, ((SystemResult.Unsolved) outcome).reason());
    return result(
        finding, List.of(), new Range(outcome.bounds().lower(), outcome.bounds().upper()));
  }

  private Answer none(Status status, String reason) {
    warnings.clear();
    indices.clear();
    return result(new Finding.NoAnswer(status, reason), List.of(), null);
  }

  private Answer result(Finding finding, List<Basis.Point> points, @Nullable Range bounds) {
    return new Answer(
        finding,
        parts.stream().mapToLong(part -> part.search.evaluations()).sum(),
        warnings,
        Basis.approximated(points, bounds, indices));
  }
}
