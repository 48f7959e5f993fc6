package org.betaframe.reliability.joint;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Variables that are correlated with each other and with no others, by their indices in rising
 * order.
 */
record Cluster(int[] members, Coupling coupling) {
  /** Applies a product of the coupling to the members' entries of a vector. */
  void apply(BiConsumer<Coupling, double[]> product, double[] vector) {
    double[] own = new double[members.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = vector[members[i]];
    }
    product.accept(coupling, own);
    for (int i = 0; i < own.length; i++) {
      vector[members[i]] = own[i];
    }
  }

  /** Negative for a variable that is not a member. */
  int place(int variable) {
    return Arrays.binarySearch(members, variable);
  }
}
