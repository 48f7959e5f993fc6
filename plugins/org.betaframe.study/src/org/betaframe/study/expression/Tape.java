package org.betaframe.study.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.betaframe.mechanics.model.Response;
import org.jspecify.annotations.Nullable;

/**
 * Formulas flattened into steps over one array of registers. A forward pass gives their values and
 * a backward pass their exact gradient, and neither allocates. A tape holds its registers, so it
 * belongs to one thread.
 */
public final class Tape {
  private record Call(Kernel kernel, int[] operands, double[] arguments, double[] partials) {}

  /** Either arithmetic on two registers or a call. {@code secondVaries} spares a derivative. */
  private record Step(
      int result,
      Arithmetic arithmetic,
      int first,
      int second,
      boolean secondVaries,
      @Nullable Call call) {}

  private final IdentityHashMap<Expr, Integer> registers = new IdentityHashMap<>();
  private final List<Expr> nodes = new ArrayList<>();
  private final Step[] steps;
  private final int[] outputs;
  private final int[] variables;
  private final int[] variableRegisters;
  private final List<Response> responses = new ArrayList<>();
  private final int[] responseRegisters;
  private final double[] values;
  private final double[] adjoints;
  private int size;

  public Tape(List<Expr> formulas) {
    List<Step> recorded = new ArrayList<>();
    outputs = new int[formulas.size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = place(formulas.get(i), recorded);
    }
    steps = recorded.toArray(Step[]::new);
    values = new double[size];
    adjoints = new double[size];
    int[] indices = new int[nodes.size()];
    int[] variablesAt = new int[nodes.size()];
    int[] responsesAt = new int[nodes.size()];
    int count = 0;
    for (Expr node : nodes) {
      if (node.operation() instanceof Operation.Constant constant) {
        values[register(node)] = constant.value();
      } else if (node.operation() instanceof Operation.Variable variable) {
        indices[count] = variable.index();
        variablesAt[count++] = register(node);
      } else if (node.operation() instanceof Operation.Reading reading) {
        responsesAt[responses.size()] = register(node);
        responses.add(reading.response());
      }
    }
    variables = Arrays.copyOf(indices, count);
    variableRegisters = Arrays.copyOf(variablesAt, count);
    responseRegisters = Arrays.copyOf(responsesAt, responses.size());
  }

  private int place(Expr node, List<Step> recorded) {
    Integer known = registers.get(node);
    if (known != null) {
      return known;
    }
    int[] operands = new int[node.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = place(node.operands().get(i), recorded);
    }
    if (node.operation() instanceof Operation.Extremum extremum) {
      Arithmetic pairwise = extremum.largest() ? Arithmetic.MAX : Arithmetic.MIN;
      for (int i = 1; i < operands.length; i++) {
        recorded.add(
            new Step(size, pairwise, i == 1 ? operands[0] : size - 1, operands[i], true, null));
        size++;
      }
    } else {
      if (node.operation() instanceof Arithmetic arithmetic) {
        boolean secondVaries = operands.length == 2 && !node.operands().get(1).isConstant();
        recorded.add(
            new Step(
                size, arithmetic, operands[0], operands[operands.length - 1], secondVaries, null));
      } else if (node.operation() instanceof Kernel kernel) {
        Call call =
            new Call(kernel, operands, new double[operands.length], new double[operands.length]);
        recorded.add(new Step(size, Arithmetic.ADD, 0, 0, false, call));
      }
      size++;
    }
    nodes.add(node);
    registers.put(node, size - 1);
    return size - 1;
  }

  private int register(Expr node) {
    return Objects.requireNonNull(registers.get(node));
  }

  /** Every part of the formulas, each after its operands. */
  public List<Expr> nodes() {
    return nodes;
  }

  /** The responses that must be {@link #setResponse set} before a forward pass. */
  public List<Response> responses() {
    return responses;
  }

  public void setResponse(int index, double value) {
    values[responseRegisters[index]] = value;
  }

  /**
   * Evaluates the formulas at a point that holds all variables of the case.
   *
   * @param differentiate whether a backward pass will follow
   */
  public void forward(double[] point, boolean differentiate) {
    for (int i = 0; i < variables.length; i++) {
      values[variableRegisters[i]] = point[variables[i]];
    }
    for (Step step : steps) {
      Call call = step.call;
      if (call == null) {
        values[step.result] = step.arithmetic.apply(values[step.first], values[step.second]);
      } else {
        for (int i = 0; i < call.operands.length; i++) {
          call.arguments[i] = values[call.operands[i]];
        }
        values[step.result] =
            call.kernel.evaluate(call.arguments, differentiate ? call.partials : null);
      }
    }
  }

  public double value(int formula) {
    return values[outputs[formula]];
  }

  /** The value of one of its {@link #nodes} in the last forward pass. */
  public double valueOf(Expr node) {
    return values[register(node)];
  }

  /** Adds the derivative of Σ weight · formula by each variable to {@code gradient}. */
  public void backward(double[] weights, double[] gradient) {
    Arrays.fill(adjoints, 0);
    for (int i = 0; i < outputs.length; i++) {
      adjoints[outputs[i]] += weights[i];
    }
    for (int s = steps.length - 1; s >= 0; s--) {
      Step step = steps[s];
      double adjoint = adjoints[step.result];
      // A branch that was not taken may be NaN, and must not spoil the gradient.
      if (adjoint == 0) {
        continue;
      }
      Call call = step.call;
      if (call == null) {
        double a = values[step.first];
        double b = values[step.second];
        adjoints[step.first] += adjoint * step.arithmetic.slopeByFirst(a, b, values[step.result]);
        if (step.secondVaries) {
          adjoints[step.second] +=
              adjoint * step.arithmetic.slopeBySecond(a, b, values[step.result]);
        }
      } else {
        for (int i = 0; i < call.operands.length; i++) {
          adjoints[call.operands[i]] += adjoint * call.partials[i];
        }
      }
    }
    for (int i = 0; i < variables.length; i++) {
      gradient[variables[i]] += adjoints[variableRegisters[i]];
    }
  }

  /** After a backward pass, the derivative by one of the {@link #responses}. */
  public double slopeByResponse(int index) {
    return adjoints[responseRegisters[index]];
  }

  /** After a backward pass, the derivative by one of the {@link #nodes}. */
  public double slopeBy(Expr node) {
    return adjoints[register(node)];
  }
}
