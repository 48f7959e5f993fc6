package org.betaframe.study.expression;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.mechanics.model.Response;

/**
 * Formulas flattened into steps that each act on a row of points, in loops that the compiler can
 * vectorise. It gives the very same values as a {@link Tape}, but no gradient. For one thread.
 */
public final class WideTape {
  private record Step(
      Operation operation, double[] result, double[][] operands, double[] arguments) {}

  private final IdentityHashMap<Expr, double[]> rows = new IdentityHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<double[]> outputs;
  private final Map<Integer, double[]> variables = new HashMap<>();
  private final Map<Response, double[]> responses = new HashMap<>();

  /** {@code nodes} are those of the formulas, each after its operands. */
  public WideTape(List<Expr> formulas, List<Expr> nodes, int width) {
    for (Expr node : nodes) {
      Operation operation = node.operation();
      double[] row = new double[width];
      if (operation instanceof Operation.Constant constant) {
        Arrays.fill(row, constant.value());
      } else if (operation instanceof Operation.Variable variable) {
        row = variables.computeIfAbsent(variable.index(), unused -> new double[width]);
      } else if (operation instanceof Operation.Reading reading) {
        row = responses.computeIfAbsent(reading.response(), unused -> new double[width]);
      } else {
        steps.add(
            new Step(
                operation,
                row,
                node.operands().stream().map(rows::get).toArray(double[][]::new),
                new double[node.operands().size()]));
      }
      rows.put(node, row);
    }
    outputs = formulas.stream().map(formula -> requireNonNull(rows.get(formula))).toList();
  }

  /** Takes the values of a variable at some points, if it is used. */
  public void setVariable(int index, double[] values, int from, int count) {
    double[] row = variables.get(index);
    if (row != null) {
      System.arraycopy(values, from, row, 0, count);
    }
  }

  /** The row to write a response to. */
  public double[] response(Response response) {
    return requireNonNull(responses.get(response));
  }

  public double[] values(int formula) {
    return outputs.get(formula);
  }

  public void forward(int count) {
    for (Step step : steps) {
      double[][] operands = step.operands;
      if (step.operation instanceof Arithmetic arithmetic) {
        apply(arithmetic, operands[0], operands[operands.length - 1], step.result, count);
      } else if (step.operation instanceof Operation.Extremum extremum) {
        for (int k = 1; k < operands.length; k++) {
          apply(
              extremum.largest() ? Arithmetic.MAX : Arithmetic.MIN,
              k == 1 ? operands[0] : step.result,
              operands[k],
              step.result,
              count);
        }
      } else {
        call((Kernel) step.operation, step, count);
      }
    }
  }

  private static void call(Kernel kernel, Step step, int count) {
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < step.arguments.length; k++) {
        step.arguments[k] = step.operands[k][i];
      }
      step.result[i] = kernel.evaluate(step.arguments, null);
    }
  }

  private static void apply(
      Arithmetic arithmetic, double[] a, double[] b, double[] result, int count) {
    switch (arithmetic) {
      case ADD -> {
        for (int i = 0; i < count; i++) {
          result[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < count; i++) {
          result[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < count; i++) {
          result[i] = a[i] * b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < count; i++) {
          result[i] = a[i] / b[i];
        }
      }
      case NEGATE -> {
        for (int i = 0; i < count; i++) {
          result[i] = -a[i];
        }
      }
      case SQRT -> {
        for (int i = 0; i < count; i++) {
          result[i] = Math.sqrt(a[i]);
        }
      }
      case MIN -> {
        for (int i = 0; i < count; i++) {
          result[i] = Math.min(a[i], b[i]);
        }
      }
      case MAX -> {
        for (int i = 0; i < count; i++) {
          result[i] = Math.max(a[i], b[i]);
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          result[i] = arithmetic.apply(a[i], b[i]);
        }
      }
    }
  }
}
