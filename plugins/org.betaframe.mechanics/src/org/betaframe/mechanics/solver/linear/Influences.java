package org.betaframe.mechanics.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.ShapeSolver;
import org.jspecify.annotations.Nullable;

/**
 * Responses at fixed sections as weighted sums of a few features of a reduced solution: each load
 * factor, and each amount of a shape times each stiffness factor. Immutable.
 */
public final class Influences {
  private final LinearAnalysis whole;
  private final ReducedBasis basis;
  private final ServedRatios served;
  private final List<Response> responses;

  /** By feature, its weight in each response. */
  private final List<double[]> weights = new ArrayList<>();

  /** The frame in one given shape. */
  static final class Probe extends ShapeSolver {
    private final double[] shape;

    private Probe(LinearAnalysis whole, double[] shape) {
      super(whole.mesh, whole.slots);
      this.shape = shape;
    }

    @Override
    protected Outcome combine() {
      return SOLVED;
    }

    @Override
    protected double displacement(int freedom) {
      return shape[freedom];
    }

    @Override
    protected void pullBackDisplacement(int freedom, double weight) {}

    @Override
    protected void completeGradient() {}
  }

  Influences(
      LinearAnalysis whole, ReducedBasis basis, ServedRatios served, List<Response> responses) {
    this.served = served;
    this.whole = whole;
    this.basis = basis;
    this.responses = responses;
    double[] still = new double[whole.mesh.numbering.size()];
    double[] constant = probe(0, 0, still);
    weights.add(constant);
    for (int j = 1; j < basis.loads().count(); j++) {
      weights.add(difference(probe(0, j, still), constant));
    }
    for (double[] shape : basis.shapes()) {
      double[] plain = probe(0, 0, shape);
      weights.add(difference(plain, constant));
      for (int q = 1; q < basis.stiffness().count(); q++) {
        weights.add(difference(probe(q, 0, shape), plain));
      }
    }
  }

  /** With the fixed slots as they are, and of the varying ones only those of these two terms. */
  private double[] probe(int stiffness, int load, double[] shape) {
    double[] p = whole.slots.nominal.clone();
    for (int slot : whole.slots.varying) {
      p[slot] = basis.stiffness().share(stiffness, slot, 0) + basis.loads().share(load, slot, 0);
    }
    Probe frame = new Probe(whole, shape);
    frame.solve(p);
    return responses.stream().mapToDouble(frame::value).toArray();
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  /** A workspace for so many points at a time. */
  public Block newBlock(int width) {
    return new Block(width);
  }

  /** The features of several points. For one thread. */
  public final class Block {
    private final Projection projection = new Projection(basis, served);
    private final @Nullable ProjectedRows rows;
    private final double[][] features;
    private final double[] point = whole.slots.nominal.clone();

    private Block(int width) {
      features = new double[weights.size()][width];
      rows =
          basis.diagonal() && !whole.admissibility.maySpin()
              ? new ProjectedRows(basis, served, width)
              : null;
    }

    /**
     * Solves the first so many points.
     *
     * @param bySlot the values of each varying slot at the points
     * @param unsolved receives which of them need a full analysis
     */
    public void solve(double[][] bySlot, int count, boolean[] unsolved) {
      Arrays.fill(unsolved, 0, count, rows == null);
      if (rows != null) {
        rows.solve(bySlot, count, features, unsolved);
      }
      for (int i = 0; i < count; i++) {
        if (unsolved[i]) {
          unsolved[i] = !solve(bySlot, i);
        }
      }
    }

    private boolean solve(double[][] bySlot, int place) {
      for (int slot : whole.slots.varying) {
        point[slot] = bySlot[slot][place];
      }
      if (!projection.solve(point, ReducedSolver.TOLERANCE)
          || whole.admissibility.spinningJoint(point) != null) {
        return false;
      }
      int feature = 0;
      for (double size : projection.sizes) {
        features[feature++][place] = size;
      }
      for (double amount : projection.amounts) {
        for (double theta : projection.theta) {
          features[feature++][place] = amount * theta;
        }
      }
      return true;
    }

    /** Writes one response at the first so many points. */
    public void values(int response, int count, double[] values) {
      Arrays.fill(values, 0, count, 0);
      for (int feature = 0; feature < features.length; feature++) {
        double weight = weights.get(feature)[response];
        double[] row = features[feature];
        if (weight != 0) {
          for (int i = 0; i < count; i++) {
            values[i] += weight * row[i];
          }
        }
      }
    }
  }
}
