package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The checks' margins and the outputs that a method of sensitivity or statistics looks at. */
public final class Subjects {
  private Subjects() {}

  /** Unless some are named: all checks but systems, and all outputs that a variable reaches. */
  public static List<NamedLimit> of(Analysis analysis, Case studyCase, List<Check> checks) {
    boolean named = !analysis.checks().isEmpty();
    List<NamedLimit> subjects = new ArrayList<>();
    for (Check check : checks) {
      if (check.limit().system() == null) {
        subjects.add(formula(check.name(), check.subject(), check.limit().margin(), null));
      } else if (named) {
        subjects.add(
            formula(
                check.name(),
                check.subject(),
                Expr.ZERO,
                new Finding.NoAnswer(
                    Status.UNDEFINED, "a system has no margin of its own; name its checks")));
      }
    }
    for (Output output : studyCase.outputs()) {
      Expr formula = Objects.requireNonNullElse(output.formula(), Expr.ZERO);
      if (named
          ? analysis.checks().contains(output.name())
          : !formula.isPending() && !formula.variables().isEmpty()) {
        subjects.add(
            formula(
                output.name(),
                output.subject(),
                formula,
                formula.isPending()
                    ? new Finding.NoAnswer(
                        Status.UNDEFINED, "it is the result of an analysis, and not random")
                    : output.absence()));
      }
    }
    return subjects;
  }

  /**
   * A formula that waits for results is left out, since it holds questions that no task can read.
   */
  private static NamedLimit formula(
      String name,
      @Nullable MemberOrNode subject,
      Expr formula,
      Finding.@Nullable NoAnswer absence) {
    return NamedLimit.of(
        name,
        subject,
        new Limit(formula.isPending() ? Expr.ZERO : formula, List.of()),
        false,
        absence);
  }

  /** The one to show an output in. A margin is given in base units. */
  public static Unit unitOf(NamedLimit subject, Case studyCase) {
    return studyCase.outputs().stream()
        .filter(
            output ->
                output.name().equals(subject.name()) && subject.margin().equals(output.formula()))
        .map(Output::shown)
        .findFirst()
        .orElse(Unit.ONE);
  }
}
