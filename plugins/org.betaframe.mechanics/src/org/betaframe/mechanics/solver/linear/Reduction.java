package org.betaframe.mechanics.solver.linear;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.jspecify.annotations.Nullable;

/** Builds a {@link ReducedBasis}: a full solution joins it wherever it is not yet good enough. */
final class Reduction {
  /** With more terms or shapes than these, a full solve is the better bargain. */
  private static final int MOST_TERMS = 13;

  private static final int MOST_SHAPES = 72;

  /** The basis is built tighter than it is used, since it is used between the given points too. */
  private static final double TOLERANCE = ReducedSolver.TOLERANCE / 10;

  private static final double DEPENDENT = 1e-12;

  private final Mesh mesh;
  private final FrameParameters slots;
  private final AffineTerms stiffness;
  private final AffineTerms loads;
  private final int[] active;

  /** The nominal frame, factored. */
  private final Assembler nominal;

  private final double[] termParameters;
  private final Assembler ofOneTerm;

  private final List<double[]> forces = new ArrayList<>();
  private final List<Integer> lifted = new ArrayList<>();
  private final List<double[]> shapes = new ArrayList<>();

  /** By shape and stiffness term, Kq w. */
  private final List<double[][]> resistances = new ArrayList<>();

  /** By shape and stiffness term, its products with the shapes up to it; then with the forces. */
  private final List<double[][]> products = new ArrayList<>();

  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> residuals = new ArrayList<>();

  /** How many of the directions, from the first, no residual has a part in. */
  private int idle;

  private Reduction(
      Mesh mesh,
      FrameParameters slots,
      AffineTerms stiffness,
      AffineTerms loads,
      Assembler nominal) {
    this.mesh = mesh;
    this.slots = slots;
    this.stiffness = stiffness;
    this.loads = loads;
    this.nominal = nominal;
    termParameters = slots.nominal.clone();
    ofOneTerm = new Equilibrium(mesh, termParameters).equations;
    boolean constantPart =
        !mesh.springs.isEmpty()
            || mesh.torsionSprings().stream().anyMatch(spring -> !slots.varies(spring.stiffness()))
            || mesh.frame.members().stream()
                .flatMapToInt(member -> IntStream.of(member.stiffnesses()))
                .anyMatch(slot -> !slots.varies(slot));
    active = IntStream.range(constantPart ? 0 : 1, stiffness.count()).toArray();
  }

  /**
   * Null unless only sections and the sizes of loads vary, in few independent ways, and a small
   * basis serves the given points. The frame must have a solution at the nominal point.
   */
  static @Nullable ReducedBasis of(Mesh mesh, FrameParameters slots, List<double[]> points) {
    if (!slots.variesOnlySectionsAndMagnitudes()) {
      return null;
    }
    int[] sections = slots.varyingAs(FrameParameters.SECTION);
    int[] magnitudes = slots.varyingAs(FrameParameters.MAGNITUDE);
    List<double[]> physical =
        Stream.concat(Stream.of(slots.nominal), points.stream()).filter(slots::canTrainAt).toList();
    AffineTerms stiffness = new AffineTerms(sections, physical, slots.nominal.length, MOST_TERMS);
    AffineTerms loads = new AffineTerms(magnitudes, physical, slots.nominal.length, MOST_TERMS);
    if (Math.max(stiffness.count(), loads.count()) > MOST_TERMS) {
      return null;
    }
    Equilibrium nominal = new Equilibrium(mesh, slots.nominal);
    return nominal.factor()
        ? new Reduction(mesh, slots, stiffness, loads, nominal.equations).train(physical)
        : null;
  }

  /** The forces that hold a shape. */
  private static double[] resistance(Assembler equations, double[] shape) {
    DenseVectors.copy(shape, equations.displacements);
    equations.respond(false);
    return equations.resistance.clone();
  }

  /** The same with the stiffness that does not vary, and of the rest that of one term alone. */
  private double[] resistance(int term, double[] shape) {
    for (int slot : slots.varying) {
      termParameters[slot] = stiffness.share(term, slot, 0);
    }
    ofOneTerm.reset();
    return resistance(ofOneTerm, shape);
  }

  private double[] magnitudes(int term) {
    return IntStream.range(0, slots.nominal.length)
        .mapToDouble(slot -> loads.share(term, slot, slots.nominal[slot]))
        .toArray();
  }

  private @Nullable ReducedBasis train(List<double[]> points) {
    List<double[]> lifts = new ArrayList<>();
    for (int j = 0; j < loads.count(); j++) {
      nominal.load(magnitudes(j));
      double[] applied = nominal.gravity.clone();
      DenseVectors.add(applied, 1, nominal.lateral);
      forces.add(applied);
      double[] lift = nominal.newVector();
      nominal.settle(1, lift);
      if (DoubleStream.of(lift).anyMatch(movement -> movement != 0)) {
        lifted.add(j);
        lifts.add(lift);
      }
    }
    restart(lifts, List.of());
    double[] p = slots.nominal.clone();
    Equilibrium full = new Equilibrium(mesh, p);
    Projection projection = new Projection(basis(false));
    for (double[] point : points) {
      boolean factored = false;
      for (int j = 0; j < loads.count(); j++) {
        if (!serves(projection, point, j)) {
          DenseVectors.copy(point, p);
          if (shapes.size() == MOST_SHAPES || !(factored || full.factor())) {
            return null;
          }
          factored = true;
          addFree(full.displace(magnitudes(j)).clone());
          projection = new Projection(basis(false));
          // Round-off can keep even a solution's own basis from the tolerance.
          if (!serves(projection, point, j)) {
            return null;
          }
        }
      }
    }
    List<double[]> free = List.copyOf(shapes.subList(lifts.size(), shapes.size()));
    List<double[]> modes = active.length <= 2 ? modes(free) : null;
    boolean diagonal = modes != null;
    restart(lifts, modes == null ? free : modes);

    return diagonal || 2 * (shapes.size() - lifts.size()) <= mesh.numbering.unknowns()
        ? basis(diagonal)
        : null;
  }

  private boolean serves(Projection projection, double[] point, int load) {
    Arrays.setAll(projection.sizes, j -> j == load ? 1 : 0);
    return stiffness.read(point, projection.theta) && projection.solve(TOLERANCE);
  }

  /**
   * A Galerkin residual does no work on the free shapes, so those directions are left out of it.
   */
  private void restart(List<double[]> lifts, List<double[]> free) {
    List.of(shapes, resistances, products, directions, residuals).forEach(List::clear);
    free.forEach(shape -> addResidual(resistance(nominal, shape)));
    idle = directions.size();
    residuals.clear();
    forces.forEach(this::addResidual);
    lifts.forEach(this::add);
    free.forEach(this::add);
  }

  /** Adds what is new in a displacement, with its supports at rest. */
  private void addFree(double[] shape) {
    nominal.settle(0, shape);
    for (int pass = 0; pass < 2; pass++) {
      for (int i = lifted.size(); i < shapes.size(); i++) {
        double overlap = 0;
        for (int q : active) {
          overlap += DenseVectors.dot(shape, resistances.get(i)[q]);
        }
        DenseVectors.add(shape, -overlap, shapes.get(i));
      }
      // What is left may be so small that round-off has broken a constraint in it.
      nominal.settle(0, shape);
    }
    double length = Math.sqrt(DenseVectors.dot(shape, resistance(nominal, shape)));
    if (length > 0) {
      add(DoubleStream.of(shape).map(movement -> movement / length).toArray());
    }
  }

  private void add(double[] shape) {
    shapes.add(shape);
    double[][] byTerm = new double[stiffness.count()][];
    double[][] own = new double[stiffness.count() + 1][shapes.size()];
    double[] constant = active[0] == 0 ? resistance(0, shape) : nominal.newVector();
    for (int q : active) {
      byTerm[q] = q == 0 ? constant : resistance(q, shape);
      if (q > 0) {
        DenseVectors.add(byTerm[q], -1, constant);
      }
      Arrays.setAll(own[q], other -> DenseVectors.dot(byTerm[q], shapes.get(other)));
      addResidual(q == active[0] ? resistance(nominal, shape) : byTerm[q]);
    }
    own[stiffness.count()] =
        forces.stream().mapToDouble(force -> DenseVectors.dot(force, shape)).toArray();
    resistances.add(byTerm);
    products.add(own);
  }

  /** By Gram and Schmidt, twice, so that a small residual is not lost in the large forces. */
  private void addResidual(double[] force) {
    double[] rest = nominal.whitened(force);
    double whole = Math.sqrt(DenseVectors.dot(rest, rest));
    double[] column = new double[directions.size() + 1];
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < directions.size(); i++) {
        double overlap = DenseVectors.dot(rest, directions.get(i));
        column[i] += overlap;
        DenseVectors.add(rest, -overlap, directions.get(i));
      }
    }
    double length = Math.sqrt(DenseVectors.dot(rest, rest));
    if (length > DEPENDENT * whole) {
      column[directions.size()] = length;
      directions.add(DoubleStream.of(rest).map(part -> part / length).toArray());
    }
    int used = directions.size();
    while (used > 0 && Math.abs(column[used - 1]) <= DEPENDENT * whole) {
      used--;
    }
    residuals.add(Arrays.copyOf(column, used));
  }

  private double product(int term, int a, int b) {
    return products.get(Math.max(a, b))[term][Math.min(a, b)];
  }

  /** Two terms add up to the identity, so the eigenvectors of one make both diagonal. */
  private @Nullable List<double[]> modes(List<double[]> free) {
    int first = lifted.size();
    int size = free.size();
    if (size == 0 || active.length == 1) {
      return free;
    }
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size * size; i++) {
      matrix.data[i] = product(active[0], first + i / size, first + i % size);
    }
    var eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(matrix)) {
      return null;
    }
    List<double[]> modes = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      double[] mode = new double[mesh.numbering.size()];
      for (int i = 0; i < size; i++) {
        DenseVectors.add(mode, requireNonNull(eigen.getEigenVector(k)).get(i), free.get(i));
      }
      modes.add(mode);
    }
    return modes;
  }

  private ReducedBasis basis(boolean diagonal) {
    int first = lifted.size();
    int size = shapes.size() - first;
    double[][][] matrices = new double[stiffness.count()][size][shapes.size()];
    double[][] projected = new double[loads.count()][size];
    for (int i = 0; i < size; i++) {
      for (int q : active) {
        for (int k = 0; k < shapes.size(); k++) {
          matrices[q][i][k] = product(q, first + i, k);
        }
      }
      for (int j = 0; j < loads.count(); j++) {
        projected[j][i] = products.get(first + i)[stiffness.count()][j];
      }
    }
    return new ReducedBasis(
        stiffness,
        loads,
        active,
        lifted.stream().mapToInt(Integer::intValue).toArray(),
        shapes.toArray(double[][]::new),
        matrices,
        projected,
        residuals.stream()
            .map(column -> Arrays.copyOfRange(column, Math.min(idle, column.length), column.length))
            .toArray(double[][]::new),
        diagonal);
  }
}
