package org.betaframe.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.betaframe.study.Case;
import org.betaframe.study.Scenario;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.finding.Status;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/** The words for a result, the same in markers, tables and drawings. */
public final class Wording {
  private static final int LEADING_VARIABLES = 3;
  private static final double NOTABLE_IMPORTANCE = 0.005;

  private Wording() {}

  /** "B1_1: β = 3.17, target 3.0 (Q 81 %, Gv 12 %, fy 5 %) — bending, hogging at end". */
  public static String headline(Result result) {
    StringBuilder text =
        new StringBuilder(Objects.requireNonNullElse(result.member(), result.check().name()))
            .append(": ");
    if (result.finding() instanceof Finding.NoAnswer none) {
      text.append(
              ceiling(result).map(bound -> "β " + bound).orElse("no β, " + none.status().words()))
          .append(": ")
          .append(none.reason());
      append(text, "; target ", result.sampling() == null ? "" : target(result), "");
    } else {
      text.append("β = ").append(beta(result));
      append(text, " (95 %: ", interval(result), ")");
      Double prior = result.basis().indices().get(Basis.PRIOR);
      append(text, " (", prior == null ? "" : Figures.fixed(prior, 2), " before the observations)");
      append(text, ", target ", target(result), "");
      append(text, " (", leadingVariables(result), ")");
    }
    append(text, ", utilisation ", utilisation(result), "");
    List<String> context = new ArrayList<>();
    context.add(result.member() == null ? "" : result.check().name());
    context.add(isPlainBase(result.studyCase()) ? "" : result.studyCase().label());
    context.add(result.analysis().location() == null ? "" : result.analysis().name());
    context.add(mode(result));
    context.add(details(result));
    context.add(crossing(result));
    append(
        text, " — ", context.stream().filter(part -> !part.isEmpty()).collect(joining(", ")), "");
    append(text, ". ", String.join(" ", result.warnings()), "");
    return text.toString();
  }

  /** "tip = -3.2 mm — sunk". */
  public static String headline(OutputValue output) {
    StringBuilder text =
        new StringBuilder(
            output.output().label()
                + (output.value() == null ? ": no value, " : " = ")
                + value(output));
    append(text, " — ", isPlainBase(output.studyCase()) ? "" : output.studyCase().label(), "");
    append(text, ". ", String.join(" ", remarks(output)), "");
    return text.toString();
  }

  /** The sentences that go with an output: its warnings, and the minima that a search found. */
  public static List<String> remarks(OutputValue output) {
    List<String> remarks = new ArrayList<>(output.warnings());
    if (!output.minima().isEmpty()) {
      remarks.add(
          (output.minima().size() == 1 ? "Minimum: " : "Local minima: ")
              + output.minima().stream()
                  .map(
                      minimum ->
                          Figures.significant(minimum.objective(), 5)
                              + " at "
                              + minimum.at().stream()
                                  .map(Case.Setting::toString)
                                  .collect(joining(", ")))
                  .collect(joining("; "))
              + ".");
    }
    return remarks;
  }

  /** "sobol of bending, B1_1 — total: Q 0.62, fy 0.21, …". */
  public static String headline(Sensitivities row) {
    StringBuilder text = new StringBuilder(row.analysis().method().name() + " of " + row.name());
    append(text, ", ", Objects.requireNonNullElse(row.member(), ""), "");
    append(text, ", ", isPlainBase(row.studyCase()) ? "" : row.studyCase().label(), "");
    append(text, ": no indices, ", row.reason(), "");
    append(
        text,
        ": ",
        row.indices().stream()
            .filter(index -> !index.measure().equals("first"))
            .sorted(Comparator.comparingDouble(index -> -Math.abs(index.value())))
            .limit(5)
            .map(index -> index.variable() + " " + Figures.fixed(index.value(), 2))
            .collect(joining(", ")),
        "");
    append(text, ". ", String.join(" ", row.warnings()), "");
    return text.toString();
  }

  /** The 95 % interval of a sampled β, as "3.11 to 3.24" or "> 3.38"; otherwise empty. */
  public static String interval(Result result) {
    Sampling sampling = result.sampling();
    if (sampling == null || result.finding().status().isUnanswered()) {
      return "";
    }
    double least = sampling.interval().leastBeta();
    double greatest = sampling.interval().greatestBeta();
    if (Double.isInfinite(least) || Double.isInfinite(greatest)) {
      return Double.isFinite(least)
          ? "> " + Figures.fixed(least, 2)
          : Double.isFinite(greatest) ? "< " + Figures.fixed(greatest, 2) : "";
    }
    return least == greatest && Math.abs(least) > 8
        ? ""
        : Figures.fixed(least, 2) + " to " + Figures.fixed(greatest, 2);
  }

  /**
   * What is known besides β: where the code is not met, bounds, other indices and further design
   * points.
   */
  public static List<String> remarks(Result result) {
    List<String> remarks = new ArrayList<>();
    Utilisation utilisation = result.utilisation();
    if (utilisation != null && utilisation.isExceeded()) {
      remarks.add(
          "the code is not met: " + utilisation.mode() + ", under " + utilisation.combination());
    }
    result
        .basis()
        .indices()
        .forEach(
            (name, beta) -> {
              if (name.equals(Basis.PRIOR) || name.startsWith(Basis.LEADING)) {
                remarks.add(
                    (name.equals(Basis.PRIOR)
                            ? "before the observations"
                            : "with " + name.substring(Basis.LEADING.length()) + " leading")
                        + ", β = "
                        + Figures.fixed(beta, 2));
              }
            });
    if (!crossing(result).isEmpty()) {
      remarks.add(crossing(result));
    }
    Range bounds = result.basis().bounds();
    if (bounds != null) {
      remarks.add(
          "bounds on pf: "
              + Figures.significant(bounds.lower(), 3)
              + " to "
              + Figures.significant(bounds.upper(), 3));
    }
    result.basis().points().stream()
        .skip(1)
        .forEach(
            other ->
                remarks.add(
                    "another design point: β = "
                        + Figures.fixed(other.beta(), 2)
                        + " ("
                        + leadingVariables(other.point())
                        + ") "
                        + other.point().mode()));
    return remarks.stream().map(String::strip).toList();
  }

  /** When the cumulative β of a lifetime falls below its target; empty for any other result. */
  private static String crossing(Result result) {
    Life life = result.basis().life();
    Integer year = result.crossingYear();
    if (life == null || result.check().target() == null) {
      return "";
    }
    return year == null
        ? "the target is met through year " + life.last()
        : "from year " + year + " the target is not shown to be met";
  }

  /** The value with its unit, or the status with its reason. */
  public static String value(OutputValue output) {
    Double value = output.value();
    Unit shown = output.output().shown();
    return value == null
        ? output.status().words() + ": " + output.reason()
        : (Figures.significant(shown.count(value * output.output().unit().factor()), 6)
                + " "
                + shown.symbol())
            .strip();
  }

  /**
   * β to two decimals, or the status in its place. It has more decimals where two would seem to
   * meet a target that is missed.
   */
  public static String beta(Result result) {
    if (!(result.finding() instanceof Finding.Reliability found)) {
      return ceiling(result).orElse(result.finding().status().words());
    }
    Double target = result.check().target();
    int decimals = 2;
    while (target != null
        && found.beta() < target
        && decimals < 8
        && Double.parseDouble(Figures.fixed(found.beta(), decimals)) >= target) {
      decimals++;
    }
    return Figures.fixed(found.beta(), decimals);
  }

  /** "β = 3.17", "β < −4.1", or the status; {@code equals} stands between β and a number. */
  public static String withSymbol(Result result, String equals) {
    return (result.finding() instanceof Finding.Reliability
            ? "β" + equals
            : ceiling(result).isPresent() ? "β " : "")
        + beta(result);
  }

  /** "< −4.1": where every sample fails, what β lies below with 95 % confidence. */
  private static Optional<String> ceiling(Result result) {
    Sampling sampling = result.sampling();
    double bound =
        sampling == null || result.finding().status() != Status.NO_SURVIVORS
            ? Double.NaN
            : sampling.interval().greatestBeta();
    return Double.isFinite(bound)
        ? Optional.of("< " + Figures.fixed(Math.ceil(10 * bound) / 10, 1).replace('-', '−'))
        : Optional.empty();
  }

  /** The code's verdict beside β; empty if it was not asked for. */
  public static String utilisation(Result result) {
    Utilisation utilisation = result.utilisation();
    return utilisation == null ? "" : utilisation(utilisation);
  }

  /** To two decimals, or more where two would seem to meet a code that is not met. */
  public static String utilisation(Utilisation utilisation) {
    int decimals = 2;
    while (utilisation.isExceeded()
        && decimals < 8
        && Double.parseDouble(Figures.fixed(utilisation.value(), decimals)) <= 1) {
      decimals++;
    }
    return Figures.fixed(utilisation.value(), decimals);
  }

  /**
   * For each check that knows what it leaves out, by its place: "steel does not cover: torsion;
   * connections."
   */
  public static Map<Location, String> exclusions(List<Result> results) {
    Map<Location, Check> checks = new LinkedHashMap<>();
    Map<Location, Set<String>> subjects = new HashMap<>();
    for (Result result : results) {
      Check check = result.check();
      if (!check.limit().exclusions().isEmpty()) {
        checks.putIfAbsent(check.location(), check);
        subjects
            .computeIfAbsent(check.location(), unused -> new LinkedHashSet<>())
            .addAll(check.limit().exclusions());
      }
    }
    Map<Location, String> sentences = new LinkedHashMap<>();
    checks.forEach(
        (place, check) ->
            sentences.put(
                place,
                "The check "
                    + check.name()
                    + " does not cover: "
                    + String.join("; ", subjects.getOrDefault(place, Set.of()))
                    + "."));
    return sentences;
  }

  /** The failure probability to three digits; empty if there is none. */
  public static String pf(Result result) {
    if (!(result.finding() instanceof Finding.Reliability found)) {
      return "";
    }
    return found.pf() == 0
        ? "< 1e-300"
        : found.pf() > 0.999 ? "> 0.999" : Figures.significant(found.pf(), 3);
  }

  /** "3.0"; empty if there is no target. */
  public static String target(Result result) {
    Double target = result.check().target();
    if (target == null) {
      return "";
    }
    String digits = Figures.significant(target, 4);
    return digits.contains(".") ? digits : Figures.fixed(target, 1);
  }

  /** "Q 81 %, Gv 12 %, fy 5 %"; empty if there is no design point. */
  public static String leadingVariables(Result result) {
    DesignPoint point = result.designPoint();
    return point == null ? "" : leadingVariables(point);
  }

  private static String leadingVariables(DesignPoint point) {
    return point.familyImportance().entrySet().stream()
        .limit(LEADING_VARIABLES)
        .filter(family -> family.getValue() >= NOTABLE_IMPORTANCE)
        .map(family -> family.getKey() + " " + percent(family.getValue()))
        .collect(joining(", "));
  }

  public static String percent(double share) {
    return Figures.fixed(100 * share, 0) + " %";
  }

  /** The governing failure mode; empty if there is only one. */
  public static String mode(Result result) {
    DesignPoint point = result.designPoint();
    return point == null ? "" : point.mode();
  }

  /** "N = -136 kN, M = 78 kN*m, M/N = -0.57 m", at the design point. */
  public static String details(Result result) {
    DesignPoint point = result.designPoint();
    return point == null
        ? ""
        : point.details().stream()
            .filter(detail -> Double.isFinite(detail.value()))
            .map(
                detail ->
                    detail.name()
                        + " = "
                        + result.studyCase().units().adapt(detail.unit()).format(detail.value()))
            .collect(joining(", "));
  }

  /** A value of a method's own table, in the unit of its column. */
  public static String cell(Exhibit.Column column, int row) {
    double value = column.values().get(row);
    return Double.isFinite(value) ? Figures.significant(column.unit().count(value), 4) : "–";
  }

  private static boolean isPlainBase(Case studyCase) {
    return studyCase.scenario().equals(Scenario.BASE) && studyCase.sweep().isEmpty();
  }

  private static void append(StringBuilder text, String before, String part, String after) {
    if (!part.isEmpty()) {
      text.append(before).append(part).append(after);
    }
  }
}
