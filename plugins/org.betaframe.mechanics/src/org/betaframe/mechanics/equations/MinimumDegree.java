package org.betaframe.mechanics.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;

/** Orders the vertices of a graph for little fill, by always eliminating one of least degree. */
final class MinimumDegree {
  private MinimumDegree() {}

  /** The vertices in order of elimination. Each edge is a pair; loops and repeats are allowed. */
  static int[] order(int vertices, List<int[]> edges) {
    List<TreeSet<Integer>> sets = new ArrayList<>();
    for (int v = 0; v < vertices; v++) {
      sets.add(new TreeSet<>());
    }
    for (int[] edge : edges) {
      if (edge[0] != edge[1]) {
        sets.get(edge[0]).add(edge[1]);
        sets.get(edge[1]).add(edge[0]);
      }
    }
    int[][] neighbours = new int[vertices][];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int v = 0; v < vertices; v++) {
      neighbours[v] = sets.get(v).stream().mapToInt(Integer::intValue).toArray();
      queue.add(key(neighbours[v].length, v));
    }
    int[] order = new int[vertices];
    int[] merged = new int[vertices];
    boolean[] eliminated = new boolean[vertices];
    for (int count = 0; count < vertices; ) {
      long key = queue.remove();
      int v = (int) key;
      if (eliminated[v] || key != key(neighbours[v].length, v)) {
        continue;
      }
      eliminated[v] = true;
      order[count++] = v;
      for (int w : neighbours[v]) {
        neighbours[w] = union(neighbours[w], neighbours[v], v, w, merged);
        queue.add(key(neighbours[w].length, w));
      }
      neighbours[v] = new int[0];
    }
    return order;
  }

  private static long key(int degree, int vertex) {
    return ((long) degree << 32) | vertex;
  }

  /** The union of two sorted sets, without v and w. */
  private static int[] union(int[] a, int[] b, int v, int w, int[] scratch) {
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int fromA = i < a.length ? a[i] : Integer.MAX_VALUE;
      int fromB = j < b.length ? b[j] : Integer.MAX_VALUE;
      int next = Math.min(fromA, fromB);
      i += fromA == next ? 1 : 0;
      j += fromB == next ? 1 : 0;
      if (next != v && next != w) {
        scratch[size++] = next;
      }
    }
    return Arrays.copyOf(scratch, size);
  }
}
