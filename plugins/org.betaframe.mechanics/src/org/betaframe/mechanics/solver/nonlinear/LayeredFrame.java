package org.betaframe.mechanics.solver.nonlinear;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.betaframe.mechanics.element.CorotationalBeam;
import org.betaframe.mechanics.element.GroundSpring;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.section.Fibres;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.section.StrainHistory;
import org.betaframe.mechanics.solver.AssembledFrame;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.TieStates;
import org.jspecify.annotations.Nullable;

/** A frame of corotational elements, and how far its displacements have taken it. */
final class LayeredFrame extends AssembledFrame<CorotationalBeam> {
  /**
   * No step turns a chord by more than this, or than a quarter of the largest rotation so far. A
   * longer one could leap across the unstable range of a shallow arch.
   */
  private static final double TURN = 0.004;

  final TieStates ties;
  final Mesh mesh;
  final boolean pastCrushing;

  /** The equilibrium from which the next stage sets out. */
  private @Nullable Step last;

  private final Map<LayeredSection, Fibres> fibres;
  private final int[] slots;
  private final int members;
  private final double[] p;

  /**
   * The parameters are kept, and read anew by {@link #reset}.
   *
   * @param lateral whether the lateral loads act
   */
  LayeredFrame(LayeredModel model, double[] parameters, boolean lateral) {
    this(model, parameters, lateral, new LinkedHashMap<>());
  }

  private LayeredFrame(
      LayeredModel model,
      double[] parameters,
      boolean lateral,
      Map<LayeredSection, Fibres> fibres) {
    super(
        model.mesh().mesh(),
        parameters,
        lateral,
        segment -> {
          LayeredSection section = model.mesh().mesh().frame.layers().get(segment.member());
          return new CorotationalBeam(
              segment,
              section == null
                  ? null
                  : fibres.computeIfAbsent(
                      section, s -> new Fibres(s, parameters, model.pastCrushing())),
              model.mesh().side(segment));
        });
    mesh = model.mesh().mesh();
    pastCrushing = model.pastCrushing();
    this.fibres = fibres;
    ties = new TieStates(mesh.frame, this, parameters);
    p = parameters;
    members = mesh.frame.members().size();
    slots = fibres.keySet().stream().flatMapToInt(LayeredSection::slots).distinct().toArray();
  }

  /** Whether a lateral load acts on a freedom that can move. */
  boolean hasLateralLoad() {
    return DenseVectors.largest(equations.onUnknowns(equations.lateral)) != 0;
  }

  boolean hasLayers() {
    return !fibres.isEmpty();
  }

  /** Takes up the current parameters, with the frame at rest; or says why they are impossible. */
  @Nullable Outcome reset() {
    for (int slot : slots) {
      if (!Double.isFinite(p[slot])) {
        return new Outcome.NonPhysical("a strength or a size of a section is not a finite number");
      }
    }
    fibres.values().forEach(Fibres::update);
    equations.reset();
    equations.load(p);
    StrainHistory[] none = new StrainHistory[2 * beams.size()];
    Arrays.fill(none, StrainHistory.NONE);
    last = new Step(null, Stage.ofAll(equations, 0), 0, false, 0, 0, equations.newVector(), none);
    return null;
  }

  Step last() {
    return requireNonNull(last);
  }

  void endAt(Step step) {
    last = step;
  }

  /** Lets the next responses set out from what the sections remember after a step. */
  void recall(Step step) {
    StrainHistory[] history = step.history();
    for (int e = 0; e < beams.size(); e++) {
      beams.get(e).recall(history[2 * e], history[2 * e + 1]);
    }
  }

  /** Puts the frame in the equilibrium of a step, as it was when that was found. */
  void visit(Step step) {
    recall(step.before() == null ? step : step.before());
    DenseVectors.copy(step.displacements(), equations.displacements);
    equations.respond(false);
  }

  /** The present equilibrium, which has set out from a step and still does. */
  Step step(Step before, Stage stage, double loadFactor, boolean driven, double travel) {
    equations.commit();
    StrainHistory[] history = new StrainHistory[2 * beams.size()];
    Arrays.setAll(history, i -> beams.get(i / 2).history(i % 2));
    recall(before);
    double work =
        before.stage().equals(stage)
            ? before.work() + (travel - before.travel()) * (loadFactor + before.loadFactor()) / 2
            : travel * loadFactor / 2;
    return new Step(
        before, stage, loadFactor, driven, travel, work, equations.displacements.clone(), history);
  }

  /** Applies the settlements to the frame at rest; null if they are in place. */
  @Nullable Outcome settle() {
    Step rest = last();
    Outcome fault = new Newton(this, rest.stage()).settle();
    if (fault == null && DenseVectors.largest(equations.settlement) > 0) {
      endAt(step(rest, rest.stage(), 0, false, 0));
    }
    return fault;
  }

  /**
   * Applies the settlements and then a multiple of the loads. The frame must carry the gravity
   * loads alone too. Where the way matters, because it marks a fibre, all loads rise together as in
   * a pushdown, so the frame stands just as far as its collapse factor says.
   *
   * @return null if the frame carries them
   */
  @Nullable Outcome load(double scale) {
    Outcome fault = reset();
    if (fault == null) {
      fault = settle();
    }
    if (fault != null || !hasLateralLoad()) {
      return fault != null ? fault : path(Stage.ofAll(equations, scale)).leap(Newton.TIGHT).fault();
    }
    Step settled = last();
    fault = path(Stage.ofGravity(equations, scale)).leap(Newton.LOOSE).fault();
    if (fault != null
        || (Arrays.equals(last().history(), settled.history())
            && path(Stage.ofLateral(equations, scale)).jump(Newton.TIGHT))) {
      return fault;
    }
    endAt(settled);
    return path(Stage.ofAll(equations, scale)).follow().fault();
  }

  private LoadPath path(Stage stage) {
    return new LoadPath(this, stage, 1, 1);
  }

  /** The element whose fibres are nearest to crushing or rupture. */
  CorotationalBeam mostUsed() {
    CorotationalBeam most = beams.get(0);
    double worst = -1;
    for (CorotationalBeam element : beams) {
      double used = element.utilisation();
      // Of twins in a symmetric frame, round-off must not pick now one and now the other.
      if (used > worst * (1 + 1e-10)) {
        most = element;
        worst = used;
      }
    }
    return most;
  }

  double utilisation() {
    return hasLayers() ? mostUsed().utilisation() : 0;
  }

  /** The largest rotation of a chord, or strain along one. */
  double distortion() {
    double largest = 0;
    for (CorotationalBeam element : beams) {
      largest = Math.max(largest, element.distortion());
    }
    return largest;
  }

  /** The largest multiple of a motion that turns no chord too far. */
  double safeTurn(double[] motion) {
    double rate = 0;
    for (CorotationalBeam element : beams) {
      rate = Math.max(rate, element.turnOf(motion));
    }
    return Math.max(TURN, Math.min(0.1, distortion() / 4)) / rate;
  }

  /** The multiple of a motion that would by itself crush or rupture a fibre. */
  double spendingMultiple(double[] motion) {
    double rate = 0;
    for (CorotationalBeam element : beams) {
      rate = Math.max(rate, element.utilisationOf(motion));
    }
    return 1 / rate;
  }

  /** The multiple of a motion that would by itself strain a fibre by 1. */
  double strainingMultiple(double[] motion) {
    double rate = 0;
    for (CorotationalBeam element : beams) {
      rate = Math.max(rate, element.strainOf(motion));
    }
    return 1 / rate;
  }

  /** Twice the strain energy, were every element's force in proportion to its deformation. */
  double work() {
    double work = springWork(equations.displacements);
    for (CorotationalBeam element : beams) {
      work += element.work();
    }
    return work;
  }

  /** Twice the energy that a motion would store in the springs and the elastic gross sections. */
  double elasticWork(double[] motion) {
    return Arrays.stream(elasticWorkByMember(motion)).sum() + springWork(motion);
  }

  private double springWork(double[] motion) {
    double work = 0;
    for (GroundSpring spring : springs) {
      work += spring.work(motion);
    }
    return work;
  }

  private double[] elasticWorkByMember(double[] motion) {
    double[] work = new double[members];
    for (CorotationalBeam element : beams) {
      work[element.member()] += element.elasticWork(motion);
    }
    return work;
  }

  /** The member that a motion strains most. */
  int mostStrained(double[] motion) {
    double[] work = elasticWorkByMember(motion);
    int most = 0;
    for (int m = 1; m < work.length; m++) {
      most = work[m] > work[most] * (1 + 1e-6) ? m : most;
    }
    return most;
  }

  /** As {@code Adjoint.gather}, with the derivatives by the materials. */
  void gather(double loadFactor, double[] gradient) {
    adjoint.gather(loadFactor, true, gradient);
    fibres.values().forEach(layers -> layers.flush(gradient));
  }
}
