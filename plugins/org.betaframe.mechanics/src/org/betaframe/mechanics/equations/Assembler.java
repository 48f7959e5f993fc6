package org.betaframe.mechanics.equations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The equilibrium of some elements, at one set of parameters and displacements, on one thread.
 *
 * <p>DenseVectors are indexed by the freedoms of the {@link Numbering}, all of them. In a
 * displacement, each constrained freedom agrees with its masters. In a force, it keeps its own
 * share, which only {@link #solve} and {@link #onUnknowns} pass on to the masters. The product of
 * the two is therefore the work done, and a solver needs to know nothing of supports or
 * constraints.
 */
public final class Assembler {
  /** The trial state. After writing to it, call {@link #respond}. */
  public final double[] displacements;

  /** The forces that hold the elements in the trial state, with the sign of the loads. */
  public final double[] resistance;

  // The loads of the two stages.
  public final double[] gravity;
  public final double[] lateral;

  /** The displacements of the held freedoms when their movements are complete. */
  public final double[] settlement;

  private final Numbering numbering;
  private final Element[] elements;
  private final Actions actions;
  private final double[] p;
  private final SparseLdl matrix;
  private final double[] correction;

  /** Room for forces that are passed on; empty if there is no constraint. */
  private final double[] passed;

  /** Indexed by equation. */
  private final double[] reduced;

  // An element's own vectors and matrix.
  private final double[] in;
  private final double[] out;
  private final double[] triangle;

  /**
   * The parameters are kept, and read anew by {@link #reset}.
   *
   * @param elements in the order in which the numbering connected their freedoms
   */
  public Assembler(
      Numbering numbering, List<? extends Element> elements, Actions actions, double[] parameters) {
    this.numbering = numbering;
    this.elements = elements.toArray(Element[]::new);
    this.actions = actions;
    p = parameters;
    if (!Arrays.deepEquals(numbering.blocks, elements.stream().map(Element::freedoms).toArray())) {
      throw new IllegalArgumentException("the elements are not those that were numbered");
    }
    matrix = numbering.newMatrix();
    displacements = newVector();
    resistance = newVector();
    gravity = newVector();
    lateral = newVector();
    settlement = newVector();
    correction = newVector();
    passed = numbering.constraints.length == 0 ? new double[0] : newVector();
    reduced = new double[numbering.unknowns()];
    int widest = Stream.of(numbering.blocks).mapToInt(block -> block.length).max().orElse(0);
    in = new double[widest];
    out = new double[widest];
    triangle = new double[widest * (widest + 1) / 2];
  }

  public double[] newVector() {
    return new double[numbering.size()];
  }

  /** Takes up the current parameters, but for the loads, with the structure at rest. */
  public void reset() {
    Arrays.fill(displacements, 0);
    for (Element element : elements) {
      element.reset();
    }
  }

  /** Sums the loads and the movements, whose sizes are read from {@code magnitudes}. */
  public void load(double[] magnitudes) {
    Arrays.fill(gravity, 0);
    Arrays.fill(lateral, 0);
    Arrays.fill(settlement, 0);
    for (int e = 0; e < elements.length; e++) {
      Arrays.fill(in, 0);
      Arrays.fill(out, 0);
      elements[e].addLoads(magnitudes, in, out);
      scatter(e, in, gravity);
      scatter(e, out, lateral);
    }
    for (Actions.PointForce force : actions.forces()) {
      (force.lateral() ? lateral : gravity)[force.freedom()] += magnitudes[force.size()];
    }
    for (Actions.Movement movement : actions.movements()) {
      settlement[movement.freedom()] += movement.sign() * magnitudes[movement.size()];
    }
  }

  /** Moves the held freedoms to a share of their movements. */
  public void settle(double share) {
    settle(share, displacements);
  }

  /** The same in another displacement. */
  public void settle(double share, double[] motion) {
    for (int freedom : numbering.held) {
      // Adding zero leaves no −0 to be reported.
      motion[freedom] = 0 + share * settlement[freedom];
    }
    constrain(motion);
  }

  /** Brings the elements' trial states and the resistance up to date with the displacements. */
  public void respond(boolean steadyCracks) {
    Arrays.fill(resistance, 0);
    for (int e = 0; e < elements.length; e++) {
      Element element = elements[e];
      gather(e, displacements);
      element.respond(in, steadyCracks);
      element.forces(out);
      scatter(e, out, resistance);
    }
  }

  /** Accepts the last response as the state from which later ones set out. */
  public void commit() {
    for (Element element : elements) {
      element.commit();
    }
  }

  /**
   * Factors the tangent of the last response.
   *
   * @return its number of unstable modes, or {@link SparseLdl#SINGULAR}
   */
  public int factor() {
    matrix.clear();
    for (int e = 0; e < elements.length; e++) {
      elements[e].stiffness(triangle);
      Numbering.Substitution substitution = numbering.substitutions[e];
      matrix.add(e, substitution == null ? triangle : substituted(substitution));
    }
    return matrix.factor();
  }

  /** Tᵀ k T, for the element's matrix k in {@link #triangle}. */
  private double[] substituted(Numbering.Substitution terms) {
    int count = terms.places().length;
    double[] result = new double[count * (count + 1) / 2];
    double[] factors = new double[count];
    Arrays.setAll(factors, term -> factorOf(terms, term));
    for (int a = 0, entry = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        int row = terms.places()[a];
        double k = triangle[row * (row + 1) / 2 + terms.places()[b]];
        // Between two terms of one master, the mirror image lands on the same diagonal entry.
        int copies = a != b && terms.freedoms()[a] == terms.freedoms()[b] ? 2 : 1;
        result[entry++] = copies * factors[a] * factors[b] * k;
      }
    }
    return result;
  }

  private double factorOf(Numbering.Substitution terms, int term) {
    double product = 1;
    for (int slot : terms.factors()[term]) {
      product *= p[slot];
    }
    return product;
  }

  private double factorIn(int slot) {
    return slot == Numbering.NONE ? 1 : p[slot];
  }

  /** See {@link SparseLdl#condition}. */
  public double condition() {
    return matrix.condition();
  }

  /** Replaces forces by the motion that the factored tangent gives, with the ground at rest. */
  public void solve(double[] x) {
    reduce(x);
    matrix.solve(reduced);
    spread(reduced, x);
    constrain(x);
  }

  /**
   * Removes what is out of balance under all loads with the last factors, and responds. The
   * resistance is summed by element, so a stiff one's round-off does not swamp a soft one's force.
   *
   * @return the work that this took
   */
  public double correct() {
    for (int i = 0; i < correction.length; i++) {
      correction[i] = gravity[i] + lateral[i] - resistance[i];
    }
    solve(correction);
    double work = 0;
    for (int i = 0; i < correction.length; i++) {
      work += correction[i] * (gravity[i] + lateral[i] - resistance[i]);
      displacements[i] += correction[i];
    }
    respond(false);
    return work;
  }

  /** The forces that do the same work as the given ones, and act on unknown freedoms alone. */
  public double[] onUnknowns(double[] forces) {
    reduce(forces);
    double[] result = newVector();
    spread(reduced, result);
    return result;
  }

  /** Forces in coordinates whose squared length is the work that they would do. */
  public double[] whitened(double[] forces) {
    reduce(forces);
    matrix.whiten(reduced);
    return reduced.clone();
  }

  /** A fixed motion that has a share in every mode. */
  public double[] probe() {
    double[] motion = newVector();
    spread(DenseVectors.probe(reduced.length), motion);
    constrain(motion);
    return motion;
  }

  /** Writes the elements' ∂W/∂displacements for a virtual motion; see {@link Element#slope}. */
  public void slope(double[] motion, double[] result) {
    Arrays.fill(result, 0);
    for (int e = 0; e < elements.length; e++) {
      gather(e, motion);
      elements[e].slope(in, out);
      scatter(e, out, result);
    }
  }

  /**
   * Adds ∂W/∂parameters to the gradient, after {@link #slope} with the same motion.
   *
   * @param slope the whole of ∂W/∂displacements
   * @param settled whether the displacements include the movements
   */
  void pullBack(
      double[] motion, double[] slope, double loadFactor, boolean settled, double[] gradient) {
    for (int e = 0; e < elements.length; e++) {
      gather(e, motion);
      elements[e].pullBack(in, loadFactor, gradient);
    }
    for (Actions.PointForce force : actions.forces()) {
      gradient[force.size()] -= loadFactor * motion[force.freedom()];
    }
    DenseVectors.copy(slope, correction);
    passOn(correction);
    for (int i = 0; i < passed.length; i++) {
      passed[i] = resistance[i] - loadFactor * (gravity[i] + lateral[i]);
    }
    passOn(passed);
    for (Constraint constraint : numbering.constraints) {
      int freedom = constraint.freedom();
      for (int k = 0; k < constraint.masters().length; k++) {
        // A factor acts twice: on the displacement that follows, and on the force passed back.
        int master = constraint.masters()[k];
        int slot = constraint.factors()[k];
        if (slot != Numbering.NONE) {
          gradient[slot] +=
              correction[freedom] * displacements[master] + passed[freedom] * motion[master];
        }
      }
    }
    if (settled) {
      for (Actions.Movement movement : actions.movements()) {
        gradient[movement.size()] += movement.sign() * correction[movement.freedom()];
      }
    }
  }

  private void gather(int element, double[] whole) {
    int[] freedoms = numbering.blocks[element];
    for (int i = 0; i < freedoms.length; i++) {
      in[i] = whole[freedoms[i]];
    }
  }

  private void scatter(int element, double[] own, double[] whole) {
    int[] freedoms = numbering.blocks[element];
    for (int i = 0; i < freedoms.length; i++) {
      whole[freedoms[i]] += own[i];
    }
  }

  /** Writes forces to {@link #reduced}. */
  private void reduce(double[] forces) {
    DenseVectors.copy(forces, passed);
    passOn(passed);
    double[] all = passed.length == 0 ? forces : passed;
    for (int equation = 0; equation < reduced.length; equation++) {
      reduced[equation] = all[numbering.unknowns[equation]];
    }
  }

  /** Adds the force on each constrained freedom to its masters. */
  private void passOn(double[] forces) {
    for (int c = numbering.constraints.length - 1; c >= 0; c--) {
      Constraint constraint = numbering.constraints[c];
      for (int k = 0; k < constraint.masters().length; k++) {
        forces[constraint.masters()[k]] +=
            factorIn(constraint.factors()[k]) * forces[constraint.freedom()];
      }
    }
  }

  private void spread(double[] byEquation, double[] whole) {
    Arrays.fill(whole, 0);
    for (int equation = 0; equation < byEquation.length; equation++) {
      whole[numbering.unknowns[equation]] = byEquation[equation];
    }
  }

  private void constrain(double[] motion) {
    for (Constraint constraint : numbering.constraints) {
      double sum = 0;
      for (int k = 0; k < constraint.masters().length; k++) {
        sum += factorIn(constraint.factors()[k]) * motion[constraint.masters()[k]];
      }
      motion[constraint.freedom()] = sum;
    }
  }
}
