package org.betaframe.mechanics.solver.secondorder;

import static org.betaframe.mechanics.solver.secondorder.SecondOrderBasis.PROBES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.linear.AffineTerms;
import org.jspecify.annotations.Nullable;

/** Builds a {@link SecondOrderBasis} from full solutions at given points. For one run. */
final class SecondOrderReduction {
  /** With more terms, shapes or patterns than these, a full solution is the better bargain. */
  private static final int MOST_TERMS = 9;

  private static final int MOST_SHAPES = 120;
  private static final int MOST_PATTERNS = 90;

  /** The basis is built tighter than it is used, since it is used between the given points too. */
  private static final double TOLERANCE = ReducedFrame.TOLERANCE / 10;

  /** Shares of the load at which the frame buckles. */
  private static final double[] APPROACH = {0.3, 0.6, 0.85, 0.97};

  /** One of so many points is taken that far. */
  private static final int SPARSELY = 4;

  private final Discretisation discretisation;
  private final Buckling buckling;
  private final FrameParameters slots;
  private final AffineTerms stiffness;
  private final AffineTerms loads;
  private final ElasticFrame nominal;
  private final double[] termParameters;
  private final ElasticFrame ofOneTerm;
  private final List<double[]> displacements = new ArrayList<>();
  private final List<double[]> axialForces = new ArrayList<>();

  private SecondOrderReduction(
      Discretisation discretisation, AffineTerms stiffness, AffineTerms loads) {
    this.discretisation = discretisation;
    this.stiffness = stiffness;
    this.loads = loads;
    slots = discretisation.slots();
    buckling = new Buckling(discretisation);
    nominal = new ElasticFrame(discretisation.mesh(), slots.nominal);
    termParameters = slots.nominal.clone();
    ofOneTerm = new ElasticFrame(discretisation.mesh(), termParameters);
  }

  /**
   * A basis for the first group of points, one for the first two, and so on while they stay small;
   * and a last one that reaches to buckling. There is none unless only sections and the sizes of
   * loads vary, in few independent ways, and the frame has no ties, settlements or free strains.
   */
  static List<SecondOrderBasis> of(Discretisation discretisation, List<List<double[]>> groups) {
    FrameParameters slots = discretisation.slots();
    Mesh mesh = discretisation.mesh();
    if (!slots.variesOnlySectionsAndMagnitudes()
        || mesh.frame.ties().length > 0
        || !mesh.actions.movements().isEmpty()) {
      return List.of();
    }
    int[] sections = slots.varyingAs(FrameParameters.SECTION);
    int[] magnitudes = slots.varyingAs(FrameParameters.MAGNITUDE);
    List<double[]> all =
        Stream.concat(Stream.of(slots.nominal), groups.stream().flatMap(List::stream))
            .filter(slots::canTrainAt)
            .toList();
    AffineTerms stiffness = new AffineTerms(sections, all, slots.nominal.length, MOST_TERMS);
    AffineTerms loads = new AffineTerms(magnitudes, all, slots.nominal.length, MOST_TERMS);
    return Math.max(stiffness.count(), loads.count()) > MOST_TERMS
        ? List.of()
        : new SecondOrderReduction(discretisation, stiffness, loads).train(groups);
  }

  private List<SecondOrderBasis> train(List<List<double[]>> groups) {
    SecondOrderSolver full = new SecondOrderSolver(discretisation);
    if (!(full.solve(slots.nominal) instanceof Outcome.Solved) || !nominal.solveFirstOrder()) {
      return List.of();
    }
    record(full);
    List<SecondOrderBasis> bases = new ArrayList<>();

    for (List<double[]> group : groups) {
      for (double[] point : group.stream().filter(slots::canTrainAt).toList()) {
        Outcome outcome = full.solve(point);
        if (outcome instanceof Outcome.Mechanism) {
          // A load acts where nothing can resist it, which no shape would show.
          return List.of();
        }
        if (outcome instanceof Outcome.Solved) {
          record(full);
        }
      }
      SecondOrderBasis basis = basis();
      if (basis == null) {
        return bases;
      }
      bases.add(basis);
    }
    // The way to buckling takes about three times the shapes.
    if (3 * bases.get(bases.size() - 1).shapes() <= MOST_SHAPES) {
      List<double[]> all = groups.stream().flatMap(List::stream).filter(slots::canTrainAt).toList();
      for (int i = 0; i < all.size(); i += SPARSELY) {
        approachBuckling(full, all.get(i));
      }
      Optional.ofNullable(basis()).ifPresent(bases::add);
    }
    return bases;
  }

  /**
   * Searches are drawn to where the frame buckles. So the last basis has the solutions on the way
   * there, and the mode itself.
   */
  private void approachBuckling(SecondOrderSolver full, double[] point) {
    if (!(buckling.solve(point) instanceof Outcome.Solved) || Double.isInfinite(buckling.value())) {
      return;
    }
    buckling.frame.equations.respond(false);
    double[] critical = axialOf(buckling.frame);
    DenseVectors.scale(critical, buckling.value());
    axialForces.add(critical);
    addShape(buckling.frame.equations.displacements.clone());
    addShape(buckling.mode.clone());
    // Some loads may be fixed, so a frame whose stiffness all varies is softened instead.
    boolean softens =
        discretisation.mesh().frame.members().stream()
            .allMatch(member -> slots.varies(member.bendingStiffness()));
    int scaled = softens ? FrameParameters.SECTION : FrameParameters.MAGNITUDE;
    for (double share : APPROACH) {
      double[] nearer = point.clone();
      for (int slot : slots.varyingAs(scaled)) {
        nearer[slot] *= Math.pow(share * buckling.value(), softens ? -1 : 1);
      }
      if (full.solve(nearer) instanceof Outcome.Solved) {
        record(full);
      }
    }
  }

  private void record(SecondOrderSolver full) {
    addShape(full.frame.equations.displacements.clone());
    axialForces.add(axialOf(full.frame));
  }

  private void addShape(double[] shape) {
    double energy = DenseVectors.dot(shape, elasticForces(shape));
    if (energy > 0) {
      DenseVectors.scale(shape, 1 / Math.sqrt(energy));
      displacements.add(shape);
    }
  }

  private double[] elasticForces(double[] shape) {
    return forcesOf(nominal, shape);
  }

  private static double[] forcesOf(ElasticFrame frame, double[] shape) {
    frame.beams.forEach(element -> element.impose(0, 0, false));
    DenseVectors.copy(shape, frame.equations.displacements);
    frame.equations.respond(false);
    return frame.equations.resistance.clone();
  }

  /** In the form of {@link ElasticFrame#axial}, but over the nominal stiffnesses. */
  private double[] axialOf(ElasticFrame frame) {
    double[] axial = new double[frame.axial.length];
    for (int e = 0; e < frame.beams.size(); e++) {
      double reference = nominal.beams.get(e).referenceForce();
      axial[2 * e] = frame.beams.get(e).ownMeanAxial() / reference;
      axial[2 * e + 1] = frame.beams.get(e).ownSlopeAxial() / reference;
    }
    return axial;
  }

  private @Nullable SecondOrderBasis basis() {
    List<double[]> shapes =
        GreedyBasis.of(copies(displacements), this::elasticForces, TOLERANCE, MOST_SHAPES);
    List<double[]> patterns =
        GreedyBasis.of(
            copies(axialForces),
            double[]::clone,
            TOLERANCE * ReducedFrame.AXIAL_SCALE,
            MOST_PATTERNS);
    if (shapes == null || patterns == null || shapes.isEmpty()) {
      return null;
    }
    // Round-off in a small remainder may have broken a constraint.
    shapes.forEach(shape -> nominal.equations.settle(0, shape));
    double[][] softening = new double[patterns.size()][];
    Arrays.setAll(
        softening,
        k -> {
          double[] pattern = patterns.get(k);
          return new double[] {softening(pattern, 1, 0, k < 3), softening(pattern, -1, 0, k < 3)};
        });
    double second = patterns.isEmpty() ? 0 : softening(patterns.get(0), 1, 1, true);
    nominal.isStable(0, false);
    UnaryOperator<double[]> rows = rowsOfForces(shapes);
    UnaryOperator<double[]> axialRows = rowsOfAxial(patterns);

    double[][] elastic = new double[stiffness.count()][];
    double[][] axial = new double[stiffness.count()][];
    for (int q = 0; q < elastic.length; q++) {
      for (int slot : slots.varying) {
        termParameters[slot] = stiffness.share(q, slot, 0);
      }
      ofOneTerm.equations.reset();
      List<double[]> resisted = new ArrayList<>();
      List<double[]> stretched = new ArrayList<>();
      for (double[] shape : shapes) {
        resisted.add(rows.apply(forcesOf(ofOneTerm, shape)));
        stretched.add(axialRows.apply(axialOf(ofOneTerm)));
      }
      elastic[q] = joined(resisted);
      axial[q] = joined(stretched);
      if (q > 0) {
        DenseVectors.add(elastic[q], -1, elastic[0]);
        DenseVectors.add(axial[q], -1, axial[0]);
      }
    }

    List<List<double[]>> geometric = new ArrayList<>();
    for (double[] pattern : patterns) {
      DenseVectors.copy(pattern, nominal.axial);
      nominal.impose(1, false);
      geometric.add(shapes.stream().map(this::geometricForces).map(rows).toList());
    }
    double[][] byShape = new double[shapes.size()][];
    Arrays.setAll(byShape, i -> joined(geometric.stream().map(each -> each.get(i)).toList()));
    double[][] forces = new double[loads.count()][];
    Arrays.setAll(forces, j -> rows.apply(loadOf(j)));
    return new SecondOrderBasis(
        stiffness,
        loads,
        transposed(shapes),
        elastic,
        geometric.stream().map(SecondOrderReduction::joined).toArray(double[][]::new),
        byShape,
        axial,
        forces,
        softening,
        second,
        nominalMode(shapes),
        nominal.mostCompressed(),
        DenseVectors.largest(elastic[0]) > 0);
  }

  private double[] nominalMode(List<double[]> shapes) {
    buckling.solve(slots.nominal);
    DenseVectors.copy(buckling.frame.axial, nominal.axial);
    return products(transposed(shapes), elasticForces(buckling.mode));
  }

  /** The inverse of an amount of a pattern under which at most so many modes are unstable. */
  private double softening(double[] pattern, int sign, int modes, boolean closely) {
    DenseVectors.copy(pattern, nominal.axial);
    double amount = 2 / DenseVectors.largest(pattern);
    for (int i = 0; nominal.unstableModes(sign * amount, false) > modes; i++) {
      if (i == 40) {
        return Double.POSITIVE_INFINITY;
      }
      amount /= 4;
    }
    for (double step = 4; step > (closely ? 1.01 : 1.5); step = Math.sqrt(step)) {
      amount *= nominal.unstableModes(sign * amount * step, false) <= modes ? step : 1;
    }
    return 1 / amount;
  }

  private double[] geometricForces(double[] shape) {
    double[] sum = nominal.equations.newVector();
    nominal.beams.forEach(element -> element.addGeometricForces(shape, sum));
    return sum;
  }

  private double[] loadOf(int term) {
    double[] magnitudes = new double[slots.nominal.length];
    Arrays.setAll(magnitudes, slot -> loads.share(term, slot, slots.nominal[slot]));
    nominal.equations.load(magnitudes);
    double[] applied = nominal.equations.gravity.clone();
    DenseVectors.add(applied, 1, nominal.equations.lateral);
    return applied;
  }

  private UnaryOperator<double[]> rowsOfForces(List<double[]> shapes) {
    double[][] byFreedom = transposed(shapes);
    double[][] byEquation = transposed(probes(discretisation.mesh().numbering.unknowns()));
    return force ->
        joined(
            List.of(
                products(byFreedom, force),
                products(byEquation, nominal.equations.whitened(force))));
  }

  private UnaryOperator<double[]> rowsOfAxial(List<double[]> patterns) {
    List<double[]> probes = probes(nominal.axial.length);
    for (double[] probe : probes) {
      patterns.forEach(
          pattern -> DenseVectors.add(probe, -DenseVectors.dot(probe, pattern), pattern));
    }
    double[][] byEntry = transposed(Stream.concat(patterns.stream(), probes.stream()).toList());
    return axial -> products(byEntry, axial);
  }

  private static List<double[]> probes(int length) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                DoubleStream.generate(() -> random.nextGaussian() / Math.sqrt(PROBES))
                    .limit(length)
                    .toArray())
        .limit(PROBES)
        .toList();
  }

  /** Those of a vector with each of some others, which are given transposed. */
  private static double[] products(double[][] transposed, double[] vector) {
    double[] sums = new double[transposed[0].length];
    for (int i = 0; i < vector.length; i++) {
      DenseVectors.add(sums, vector[i], transposed[i]);
    }
    return sums;
  }

  private static double[][] transposed(List<double[]> vectors) {
    double[][] result = new double[vectors.get(0).length][vectors.size()];
    for (int k = 0; k < vectors.size(); k++) {
      for (int i = 0; i < result.length; i++) {
        result[i][k] = vectors.get(k)[i];
      }
    }
    return result;
  }

  private static double[] joined(List<double[]> parts) {
    return parts.stream().flatMapToDouble(DoubleStream::of).toArray();
  }

  private static List<double[]> copies(List<double[]> vectors) {
    return vectors.stream().map(double[]::clone).toList();
  }
}
