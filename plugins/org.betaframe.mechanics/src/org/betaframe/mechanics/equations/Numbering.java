package org.betaframe.mechanics.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The freedoms of a structure, and the equations of those that are unknown. Immutable.
 *
 * <p>A freedom is just a number, given out in order by the {@link Builder}. It is unknown, or held
 * where the ground puts it, or it follows a {@link Constraint}. A support holds a freedom, a
 * settlement moves a held one, a spring ends in a held freedom of its own, and a hinge gives a
 * member's end another freedom than the joint's. The equations are ordered so that the factors of
 * the stiffness matrix have little fill.
 */
public final class Numbering {
  /** In place of an equation or of a slot. */
  public static final int NONE = -1;

  /**
   * A block's freedoms in terms of those that follow no others.
   *
   * @param places for each term, its place in the block
   * @param factors for each term, the slots whose product is its factor
   */
  record Substitution(int[] places, int[] freedoms, int[][] factors) {}

  private record Term(int place, int freedom, int[] factors) {}

  /** By freedom, its equation or {@link #NONE}. */
  private final int[] equations;

  /** By equation, its freedom. */
  final int[] unknowns;

  final int[] held;
  final Constraint[] constraints;
  final int[][] blocks;

  /** By block; null where none of its freedoms follows a constraint. */
  final @Nullable Substitution[] substitutions;

  private final SparseLdl.Pattern pattern;

  private Numbering(Builder built) {
    held = built.held.stream().toArray();
    constraints = built.constraints.values().toArray(Constraint[]::new);
    blocks = built.blocks.toArray(int[][]::new);
    substitutions = new Substitution[blocks.length];
    int[][] independent = new int[blocks.length][];
    for (int b = 0; b < blocks.length; b++) {
      Substitution substitution = built.substitute(blocks[b]);
      substitutions[b] = substitution;
      independent[b] = substitution == null ? blocks[b] : substitution.freedoms;
    }
    unknowns = built.order(independent);
    equations = new int[built.size];
    Arrays.fill(equations, NONE);
    for (int equation = 0; equation < unknowns.length; equation++) {
      equations[unknowns[equation]] = equation;
    }
    int[][] entries = new int[blocks.length][];
    Arrays.setAll(entries, b -> equations(independent[b]));
    pattern = new SparseLdl.Pattern(unknowns.length, entries);
  }

  /** The number of freedoms, which is the length of a vector. */
  public int size() {
    return equations.length;
  }

  public int unknowns() {
    return unknowns.length;
  }

  /** {@link #NONE} for a freedom that is held or follows others. */
  public int equation(int freedom) {
    return equations[freedom];
  }

  public int[] equations(int[] freedoms) {
    int[] found = new int[freedoms.length];
    Arrays.setAll(found, i -> equations[freedoms[i]]);
    return found;
  }

  /** A matrix over the equations, with room for each block. */
  public SparseLdl newMatrix() {
    return new SparseLdl(pattern);
  }

  /** Gives out freedoms, and learns how they are held and connected. */
  public static final class Builder {
    private final List<int[]> nodes = new ArrayList<>();
    private final BitSet inner = new BitSet();
    private final BitSet held = new BitSet();
    private final Map<Integer, Constraint> constraints = new TreeMap<>();
    private final List<int[]> blocks = new ArrayList<>();
    private int size;

    /** The freedoms of a place where elements meet. They are eliminated together. */
    public int[] node(int count) {
      int[] freedoms = new int[count];
      Arrays.setAll(freedoms, i -> size + i);
      size += count;
      nodes.add(freedoms.clone());
      return freedoms;
    }

    /**
     * A freedom within a member. These are eliminated first, in the order given out, which
     * condenses the member onto its nodes with no fill outside it.
     */
    public int inner() {
      inner.set(size);
      return size++;
    }

    /** A freedom of no node that is a sum of others, as a member's end is in its own axes. */
    public int following(int[] masters, int[] factors) {
      constraints.put(size, new Constraint(size, masters, factors));
      return size++;
    }

    /** A held freedom that belongs to no node, such as the foot of a spring. */
    public int ground() {
      held.set(size);
      return size++;
    }

    public void hold(int freedom) {
      held.set(Objects.checkIndex(freedom, size));
    }

    public void constrain(Constraint constraint) {
      int freedom = Objects.checkIndex(constraint.freedom(), size);
      if (constraints.putIfAbsent(freedom, constraint) != null) {
        throw new IllegalArgumentException("freedom " + freedom + " has two constraints");
      }
    }

    /** Makes room for a block of the matrix: that of the next element. */
    public void connect(int... freedoms) {
      blocks.add(freedoms.clone());
    }

    public Numbering build() {
      for (Constraint constraint : constraints.values()) {
        if (held.get(constraint.freedom())) {
          throw new IllegalArgumentException(
              "freedom " + constraint.freedom() + " is both held and constrained");
        }
        for (int master : constraint.masters()) {
          if (constraints.containsKey(Objects.checkIndex(master, size))
              && master >= constraint.freedom()) {
            throw new IllegalArgumentException(
                "freedom " + master + " follows others, and is the master of an earlier one");
          }
        }
      }
      return new Numbering(this);
    }

    private @Nullable Substitution substitute(int[] block) {
      if (constraints.isEmpty() || IntStream.of(block).noneMatch(constraints::containsKey)) {
        return null;
      }
      List<Term> terms = new ArrayList<>();
      for (int place = 0; place < block.length; place++) {
        expand(new Term(place, block[place], new int[0]), terms);
      }
      return new Substitution(
          terms.stream().mapToInt(Term::place).toArray(),
          terms.stream().mapToInt(Term::freedom).toArray(),
          terms.stream().map(Term::factors).toArray(int[][]::new));
    }

    private void expand(Term term, List<Term> independent) {
      Constraint constraint = constraints.get(term.freedom);
      if (constraint == null) {
        independent.add(term);
        return;
      }
      for (int k = 0; k < constraint.masters().length; k++) {
        int[] factors = term.factors;
        if (constraint.factors()[k] != NONE) {
          factors = Arrays.copyOf(factors, factors.length + 1);
          factors[factors.length - 1] = constraint.factors()[k];
        }
        expand(new Term(term.place, constraint.masters()[k], factors), independent);
      }
    }

    /** The unknown freedoms: the inner ones, then those of the nodes by minimum degree. */
    private int[] order(int[][] independent) {
      IntStream ofNodes =
          IntStream.of(MinimumDegree.order(nodes.size(), edges(independent)))
              .flatMap(node -> IntStream.of(nodes.get(node)));
      return IntStream.concat(inner.stream(), ofNodes)
          .filter(freedom -> !held.get(freedom) && !constraints.containsKey(freedom))
          .toArray();
    }

    /**
     * The pairs of nodes that a block joins, or a chain of blocks with inner freedoms in common.
     */
    private List<int[]> edges(int[][] independent) {
      int[] nodeOf = new int[size];
      Arrays.fill(nodeOf, NONE);
      for (int node = 0; node < nodes.size(); node++) {
        for (int freedom : nodes.get(node)) {
          nodeOf[freedom] = node;
        }
      }
      DisjointSets chains = new DisjointSets(independent.length + size);
      for (int b = 0; b < independent.length; b++) {
        for (int freedom : independent[b]) {
          if (inner.get(freedom)) {
            chains.merge(independent.length + freedom, b);
          }
        }
      }
      Map<Integer, List<Integer>> reached = new HashMap<>();
      List<int[]> edges = new ArrayList<>();
      for (int b = 0; b < independent.length; b++) {
        List<Integer> others = reached.computeIfAbsent(chains.find(b), chain -> new ArrayList<>());
        for (int freedom : independent[b]) {
          int node = nodeOf[freedom];
          if (node != NONE && !others.contains(node)) {
            for (int other : others) {
              edges.add(new int[] {other, node});
            }
            others.add(node);
          }
        }
      }
      return edges;
    }
  }
}
