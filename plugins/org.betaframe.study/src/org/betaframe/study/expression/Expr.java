package org.betaframe.study.expression;

import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula in the random variables of one case and the responses of its frame, in base
 * units. Constants are folded as it is built. Formulas share their parts and are compared by
 * identity; an {@link Interner} makes equal ones identical.
 */
public final class Expr {
  private static final BitSet NO_VARIABLES = new BitSet();
  public static final Expr ZERO = constant(0);
  public static final Expr ONE = constant(1);

  private final Operation operation;
  private final List<Expr> operands;
  private final double atMean;
  private final BitSet variables;
  private final boolean readsFrame;
  private final boolean pending;
  private final int depth;
  private final @Nullable Simplification simplification;

  private Expr(
      Operation operation,
      List<Expr> operands,
      double atMean,
      BitSet variables,
      boolean readsFrame,
      int depth) {
    this.operation = operation;
    this.operands = operands;
    this.atMean = atMean;
    this.variables = variables;
    this.readsFrame = readsFrame;
    this.depth = depth;
    pending = operation instanceof Operation.Pending || anyPending(operands);
    simplification = null;
  }

  private Expr(Expr plain, Simplification simplification) {
    operation = plain.operation;
    operands = plain.operands;
    atMean = plain.atMean;
    variables = plain.variables;
    readsFrame = plain.readsFrame;
    depth = plain.depth;
    pending = plain.pending;
    this.simplification = simplification;
  }

  private static boolean anyPending(List<Expr> operands) {
    for (Expr operand : operands) {
      if (operand.pending) {
        return true;
      }
    }
    return false;
  }

  public static Expr constant(double value) {
    return new Expr(new Operation.Constant(value), List.of(), value, NO_VARIABLES, false, 0);
  }

  public static Expr variable(int index, double mean) {
    BitSet itself = new BitSet();
    itself.set(index);
    return new Expr(new Operation.Variable(index), List.of(), mean, itself, false, 0);
  }

  /** A response that the given random variables reach. The set is kept, and must not change. */
  public static Expr reading(Response response, BitSet variables) {
    return new Expr(new Operation.Reading(response), List.of(), Double.NaN, variables, true, 0);
  }

  public static Expr pending(Question question) {
    return new Expr(new Operation.Pending(question), List.of(), Double.NaN, NO_VARIABLES, false, 0);
  }

  public static Expr extremum(boolean largest, List<Expr> operands, List<String> labels) {
    return operands.size() == 1
        ? operands.get(0)
        : of(new Operation.Extremum(largest, List.copyOf(labels)), operands);
  }

  public static Expr select(Expr condition, Expr whenTrue, Expr whenFalse) {
    return of(Selection.IF, condition, whenTrue, whenFalse);
  }

  public static Expr of(Operation operation, Expr... operands) {
    return of(operation, List.of(operands));
  }

  /** Applies an {@link Arithmetic}, a {@link Kernel} or an {@link Operation.Extremum}. */
  public static Expr of(Operation operation, List<Expr> operands) {
    double[] means = new double[operands.size()];
    BitSet variables = NO_VARIABLES;
    boolean readsFrame = false;
    int depth = 0;
    for (int i = 0; i < means.length; i++) {
      Expr operand = operands.get(i);
      means[i] = operand.atMean;
      variables = union(variables, operand.variables);
      readsFrame |= operand.readsFrame;
      depth = Math.max(depth, operand.depth + 1);
    }
    if (depth > Limits.DEPTH) {
      throw new InputException("this formula is more than " + Limits.DEPTH + " operations deep");
    }
    boolean unknown = readsFrame || anyPending(operands);
    double atMean = unknown ? Double.NaN : apply(operation, means);
    Expr plain =
        variables.isEmpty() && !unknown
            ? constant(atMean)
            : new Expr(operation, List.copyOf(operands), atMean, variables, readsFrame, depth);
    return plain.simplifying(Simplification.of(operation, operands));
  }

  /**
   * This formula with a note of what it leaves out, which passes on to all that is built from it.
   */
  public Expr simplifying(@Nullable Simplification neglect) {
    return neglect == null ? this : new Expr(this, neglect);
  }

  public @Nullable Simplification simplification() {
    return simplification;
  }

  /**
   * One of the two if it holds the other. With thousands of variables, a set for each node would
   * fill the memory.
   */
  @SuppressWarnings("ReferenceEquality")
  private static BitSet union(BitSet first, BitSet second) {
    if (first == second || second.isEmpty() || first.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    BitSet both = (BitSet) first.clone();
    both.or(second);
    return both.equals(first) ? first : both.equals(second) ? second : both;
  }

  private static double apply(Operation operation, double[] values) {
    if (operation instanceof Arithmetic arithmetic) {
      return arithmetic.apply(values[0], values[values.length - 1]);
    }
    if (operation instanceof Kernel kernel) {
      return kernel.evaluate(values, null);
    }
    Arithmetic pairwise =
        ((Operation.Extremum) operation).largest() ? Arithmetic.MAX : Arithmetic.MIN;
    double extreme = values[0];
    for (double value : values) {
      extreme = pairwise.apply(extreme, value);
    }
    return extreme;
  }

  public Expr plus(Expr other) {
    return of(Arithmetic.ADD, this, other);
  }

  public Expr minus(Expr other) {
    return of(Arithmetic.SUBTRACT, this, other);
  }

  public Expr times(Expr other) {
    return of(Arithmetic.MULTIPLY, this, other);
  }

  public Expr times(double factor) {
    return factor == 1 ? this : times(constant(factor));
  }

  public Expr over(Expr other) {
    return of(Arithmetic.DIVIDE, this, other);
  }

  public Expr max(Expr other) {
    return of(Arithmetic.MAX, this, other);
  }

  public Expr min(Expr other) {
    return of(Arithmetic.MIN, this, other);
  }

  public Expr power(double exponent) {
    return of(Arithmetic.POWER, this, constant(exponent));
  }

  public Expr negated() {
    return of(Arithmetic.NEGATE, this);
  }

  public Operation operation() {
    return operation;
  }

  public List<Expr> operands() {
    return operands;
  }

  /** The value with each random variable at its mean; NaN if it {@link #readsFrame}. */
  public double atMean() {
    return atMean;
  }

  public boolean isConstant() {
    return operation instanceof Operation.Constant;
  }

  /** Whether it waits for the answer to a {@link Question}. */
  public boolean isPending() {
    return pending;
  }

  public boolean readsFrame() {
    return readsFrame;
  }

  /** Whether any of these variables reaches it. */
  public boolean feels(BitSet some) {
    return variables.intersects(some);
  }

  /** The random variables that reach this formula, directly or through the frame. */
  public BitSet variables() {
    return (BitSet) variables.clone();
  }
}
