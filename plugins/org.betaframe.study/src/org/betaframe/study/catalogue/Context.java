package org.betaframe.study.catalogue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.betaframe.study.Analysis;
import org.betaframe.study.Scenario;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.question.CaseKey;
import org.betaframe.study.question.CaseSource;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.betaframe.study.variable.Variable;

/**
 * The case in which a catalogue entry is used. Each part is worked out when it is first asked for.
 */
public interface Context {
  /** All nodes, with those that drop out. */
  List<Node> nodes();

  /** All members, with those that are removed. */
  List<Member> members();

  /** Whether a node has three coordinates, or the grid a depth. */
  boolean isSpatial();

  /** Of a member that stands for a weak axis, it is the turned section. */
  Section section(Member member);

  Variable variable(int index);

  /** Whether a name is that of a random variable, or of a group of them. */
  boolean isRandom(String name);

  /** Whether any observation is stated for this scenario. */
  boolean hasObservations();

  /**
   * Says that the entry in use reads a variable's law without its observations. The user is told if
   * it has any.
   */
  void takesAsDeclared(Expr variable);

  FrameResponses responses();

  /** The text of a data file, whose path is relative to the file of the statement that names it. */
  String readFile(String path);

  Scenario scenario();

  /** The number after {@code probability} in this scenario. */
  OptionalDouble probability();

  /** A check for each of its members that stands here. */
  List<Check> checks(String name);

  /** The limit that a check of another case has here. It is not kept, as there may be very many. */
  Limit limitOf(Check check);

  /** Whether this scenario has a check of this name, be it on removed members only. */
  boolean hasCheck(String name);

  List<Analysis> analyses();

  /** Names this case to the study's {@link CaseSource}. */
  CaseKey key();

  /** The value of a {@code let} or {@code sweep}. */
  Value adjustable(String name);

  /**
   * A formula of this case with each variable at its mean, or under a combination at its factored
   * nominal value.
   *
   * @throws org.betaframe.study.finding.UndefinedException if the frame has no solution there
   */
  double valueOf(Expr formula);

  /**
   * A formula of this case with each variable at its nominal value, factored under a combination.
   * The frame is solved to first order, whatever its solver.
   *
   * @throws org.betaframe.study.finding.UndefinedException if the frame has no solution there
   */
  double nominalValueOf(Expr formula);

  /** Whether this context was made by {@link #under}. */
  boolean isUnderCombination();

  /** Has a utilisation shown beside the results of a check of this case. */
  void show(Check check, Utilisation utilisation);

  /** Another scenario at the same sweep point. */
  Context in(Label.OfScenario scenario);

  /** This scenario at each value of a sweep; empty if there is no sweep of that name. */
  List<Context> along(String sweep);

  /** This scenario with each variable at its nominal value, and the named values factored. */
  Context under(Terms combination);

  /**
   * Keeps an expression for the trials of a search, each of which evaluates it in a context like
   * this one. Returns its number in the {@link CaseSource}.
   */
  int quote(Function<Context, Expr> expression);

  /** Tells the user how the value of the entry in use came about. */
  void note(String message);

  /** Warns the user of a trap in the use of the entry. */
  void warn(String message);
}
