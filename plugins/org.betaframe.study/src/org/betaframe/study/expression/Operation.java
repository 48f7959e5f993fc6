package org.betaframe.study.expression;

import java.util.List;
import org.betaframe.mechanics.model.Response;

/** What a node of a formula does. Equal operations on the same operands give the same value. */
public sealed interface Operation
    permits Operation.Constant,
        Operation.Variable,
        Operation.Reading,
        Operation.Pending,
        Operation.Extremum,
        Arithmetic,
        Kernel {
  record Constant(double value) implements Operation {}

  /** A random variable, by its place in its case. */
  record Variable(int index) implements Operation {}

  /** A response of the case's frame. */
  record Reading(Response response) implements Operation {}

  /** A number that is known only once analyses have run. */
  record Pending(Question question) implements Operation {}

  /** The largest or least operand. Each has a label, which names it as a failure mode. */
  record Extremum(boolean largest, List<String> labels) implements Operation {}
}
