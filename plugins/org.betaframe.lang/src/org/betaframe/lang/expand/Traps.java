package org.betaframe.lang.expand;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.frame.FrameFile;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.TargetStatement;
import org.betaframe.lang.names.Faults;
import org.betaframe.lang.names.Mentions;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Study;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.Joints;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Warns of text that is legal, but most likely not what its author meant. */
final class Traps {
  /** No code asks for a β this low, and every target pf is lower. */
  private static final double LIKE_A_FAILURE_PROBABILITY = 0.25;

  /** From here up to 1 lie the reliabilities that people quote. */
  private static final double LIKE_A_RELIABILITY = 0.9;

  private Traps() {}

  static void checkTarget(CaseScope scope, TargetStatement statement, double target) {
    boolean failure = target > 0 && target <= LIKE_A_FAILURE_PROBABILITY;
    if (failure || (target >= LIKE_A_RELIABILITY && target < 1)) {
      String beta =
          Figures.fixed(
              Math.abs(Expr.of(Arithmetic.PHI_INVERSE, Expr.constant(target)).atMean()), 2);
      Location place = Syntax.at(statement.getValue());
      scope.reporter.report(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              place,
              "a target is a β, but this looks like a probability of "
                  + (failure ? "failure" : "survival")
                  + ", whose β is "
                  + beta,
              new Fix("Change to " + beta, place, beta)));
    }
  }

  /** A grid alone has no gaps, so only a frame with declared nodes or members is looked at. */
  static void checkJoints(CaseScope scope) {
    if (scope.visible(Space.ELEMENT).isEmpty()) {
      return;
    }
    List<Node> nodes =
        scope.elements.nodes().stream().filter(scope.framing.lost().negate()).toList();
    for (Joints.Gap gap : Joints.gaps(nodes, scope.framing.responses().structure().members())) {
      String name = gap.node().name();
      Location place =
          gap.node().location() != null ? gap.node().location() : gap.other().location();
      if (place != null && gap.other() instanceof Member member) {
        scope.reporter.report(
            Diagnostic.warning(
                place,
                "node "
                    + name
                    + " lies on "
                    + member.name()
                    + " but is not joined to it; make "
                    + member.name()
                    + " two members that meet at "
                    + name));
      } else if (place != null) {
        scope.reporter.report(
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                place,
                "nodes "
                    + gap.other().name()
                    + " and "
                    + name
                    + " are at one place but are not joined; use one of them for both",
                alias(scope, gap)));
      }
    }
  }

  /** Makes the later node another name for the earlier one, unless that name is taken. */
  private static @Nullable Fix alias(CaseScope scope, Joints.Gap gap) {
    String name = gap.node().name();
    Declared declared = scope.find(Space.ELEMENT, name);
    return declared == null
            || !(declared.statement().eContainer() instanceof FrameFile)
            || Mentions.isDeclared(scope.program(), Space.VALUE, name)
        ? null
        : new Fix(
            "Make " + name + " another name for " + gap.other().name(),
            Syntax.at(declared.statement()),
            "let " + name + " = " + gap.other().name());
  }

  /** A target that no analysis judges, and one whose check is in none of its scenarios. */
  static void checkCoverage(Study study, Session session) {
    Faults faults = session.faults;
    Program program = session.program;
    Stream.concat(
            Stream.of(program.top),
            program.top.all(ScenarioStatement.class).stream().map(program::block))
        .flatMap(block -> block.all(TargetStatement.class).stream())
        .flatMap(target -> target.getChecks().stream())
        .filter(mention -> !session.reachedTargets.contains(mention))
        .forEach(
            mention ->
                faults.add(
                    Diagnostic.warning(
                        Syntax.at(mention),
                        "this target judges nothing, since its scenario has no check '"
                            + mention.getName()
                            + "'")));
    for (Study.Unjudged open : study.unjudged()) {
      faults.add(
          Diagnostic.warning(
              open.check().location(),
              open.reason()
                  + "; add it to an analysis, or give the target 'for' the other checks only"));
    }
  }
}
