package org.betaframe.mechanics.equations;

import java.util.stream.IntStream;

/** Groups of the numbers from 0, which start alone and are merged. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  /** Merges two groups. The number that stood for the first one stands for both. */
  public void merge(int first, int second) {
    int root = find(first);
    parent[find(second)] = root;
  }

  /** The number that stands for this one's group. */
  public int find(int number) {
    int root = number;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
