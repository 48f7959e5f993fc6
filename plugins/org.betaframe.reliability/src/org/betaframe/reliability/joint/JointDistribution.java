package org.betaframe.reliability.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.betaframe.reliability.distribution.Distribution;

/**
 * Variables joined by Nataf's model (Liu and Der Kiureghian 1986): xᵢ = Fᵢ⁻¹(Φ(zᵢ)) with z = L·u,
 * where u is independent and standard normal, and L·Lᵀ is the correlation matrix of z. That matrix
 * is kept cluster by cluster, so independent variables cost nothing. Immutable and thread-safe.
 */
public final class JointDistribution {
  private final Distribution[] variables;
  private final List<Cluster> clusters;

  /** The place in that list of each variable's cluster, or −1. */
  private final int[] clusterOf;

  private JointDistribution(Distribution[] variables, List<Cluster> clusters) {
    this.variables = variables;
    this.clusters = clusters;
    clusterOf = new int[variables.length];
    Arrays.fill(clusterOf, -1);
    for (int c = 0; c < clusters.size(); c++) {
      for (int member : clusters.get(c).members()) {
        clusterOf[member] = c;
      }
    }
  }

  /**
   * Pairs that are not listed are independent.
   *
   * @throws CorrelationException if no such variables exist
   */
  public static JointDistribution of(
      List<? extends Distribution> variables, List<Correlation> correlations) {
    return of(variables, correlations, List.of());
  }

  /**
   * The same with correlated groups, which a {@link CorrelationException} counts after the pairs.
   */
  public static JointDistribution of(
      List<? extends Distribution> variables,
      List<Correlation> pairs,
      List<FieldCorrelation> fields) {
    return new JointDistribution(
        variables.toArray(new Distribution[0]), Clusters.of(List.copyOf(variables), pairs, fields));
  }

  /** The same normals under other laws. Any laws beyond the present ones are independent. */
  public JointDistribution withLaws(List<? extends Distribution> laws) {
    return new JointDistribution(laws.toArray(new Distribution[0]), clusters);
  }

  public int dimension() {
    return variables.length;
  }

  public Distribution variable(int index) {
    return variables[index];
  }

  public boolean isIndependent() {
    return clusters.isEmpty();
  }

  /** These variables, and all that a chain of correlations links with one of them. */
  public BitSet linkedWith(BitSet chosen) {
    BitSet linked = (BitSet) chosen.clone();
    chosen.stream()
        .map(variable -> clusterOf[variable])
        .filter(c -> c >= 0)
        .distinct()
        .forEach(c -> IntStream.of(clusters.get(c).members()).forEach(linked::set));
    return linked;
  }

  public boolean isCorrelated(int variable) {
    return clusterOf[variable] >= 0;
  }

  /** The correlation of the normals zᵢ and zⱼ that underlie two variables. */
  public double normalCorrelation(int first, int second) {
    if (clusterOf[first] < 0 || clusterOf[first] != clusterOf[second]) {
      return first == second ? 1 : 0;
    }
    Cluster cluster = clusters.get(clusterOf[first]);
    return cluster.coupling().correlation(cluster.place(first), cluster.place(second));
  }

  /** The joint law of some of the variables, in the order given. */
  public JointDistribution marginal(int[] chosen) {
    BitSet seen = new BitSet();
    Distribution[] laws = new Distribution[chosen.length];
    Map<Integer, IntStream.Builder> kept = new LinkedHashMap<>();
    for (int i = 0; i < chosen.length; i++) {
      seen.set(chosen[i]);
      laws[i] = variables[chosen[i]];
      if (clusterOf[chosen[i]] >= 0) {
        kept.computeIfAbsent(clusterOf[chosen[i]], unused -> IntStream.builder()).add(i);
      }
    }
    if (seen.cardinality() < chosen.length) {
      throw new IllegalArgumentException("a variable is listed twice; list each once");
    }
    List<Cluster> parts = new ArrayList<>();
    kept.forEach(
        (c, builder) -> {
          Cluster whole = clusters.get(c);
          int[] members = builder.build().toArray();
          int[] places = IntStream.of(members).map(i -> whole.place(chosen[i])).toArray();
          if (Arrays.equals(places, IntStream.range(0, whole.members().length).toArray())) {
            parts.add(new Cluster(members, whole.coupling()));
          } else if (IntStream.range(0, places.length)
              .anyMatch(
                  i ->
                      IntStream.range(0, i)
                          .anyMatch(
                              j -> whole.coupling().correlation(places[i], places[j]) != 0))) {
            parts.add(new Cluster(members, whole.coupling().among(places)));
          }
        });
    return new JointDistribution(laws, parts);
  }

  /** Writes to {@code x} the physical point of {@code u}. They may be the same array. */
  public void toPhysical(double[] u, double[] x) {
    double[] z = clusters.isEmpty() ? u : product(Coupling::times, u);
    for (int i = 0; i < variables.length; i++) {
      x[i] = variables[i].fromStandardNormal(z[i]);
    }
  }

  /** The same in place, for the first so many points of rows that each hold one coordinate. */
  public void toPhysical(double[][] points, int count) {
    for (Cluster cluster : clusters) {
      int[] members = cluster.members();
      double[] own = new double[members.length];
      for (int s = 0; s < count; s++) {
        for (int i = 0; i < own.length; i++) {
          own[i] = points[members[i]][s];
        }
        cluster.coupling().times(own);
        for (int i = 0; i < own.length; i++) {
          points[members[i]][s] = own[i];
        }
      }
    }
    for (int i = 0; i < variables.length; i++) {
      variables[i].fromStandardNormal(points[i], count);
    }
  }

  /** The point of standard normal space that belongs to {@code x}. */
  public double[] toStandard(double[] x) {
    double[] z = new double[variables.length];
    Arrays.setAll(z, i -> variables[i].toStandardNormal(x[i]));
    return product(Coupling::solve, z);
  }

  /** Turns ∂g/∂x at {@code x}, the physical point of {@code u}, into ∂g/∂u. */
  public double[] standardGradient(double[] u, double[] x, double[] physicalGradient) {
    double[] z = clusters.isEmpty() ? u : product(Coupling::times, u);
    double[] byNormal = new double[variables.length];
    for (int i = 0; i < byNormal.length; i++) {
      if (physicalGradient[i] != 0) {
        byNormal[i] = physicalGradient[i] * variables[i].slope(z[i], x[i]);
      }
    }
    return clusters.isEmpty() ? byNormal : toIndependent(byNormal);
  }

  /** Returns Lᵀ·c: the linear form c·z written in terms of u. */
  public double[] toIndependent(double[] form) {
    return product(Coupling::transposedTimes, form);
  }

  /** Returns L⁻ᵀ·a: the linear form a·u written in terms of z, one entry for each variable. */
  public double[] toCorrelated(double[] form) {
    return product(Coupling::solveTransposed, form);
  }

  private double[] product(BiConsumer<Coupling, double[]> operation, double[] vector) {
    double[] result = vector.clone();
    for (Cluster cluster : clusters) {
      cluster.apply(operation, result);
    }
    return result;
  }
}
