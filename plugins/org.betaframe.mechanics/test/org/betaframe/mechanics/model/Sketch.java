package org.betaframe.mechanics.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;

/** Builds a frame from plain numbers, giving each a slot of its own. */
public final class Sketch {
  public static final BoundaryCondition FREE = new BoundaryCondition.Free();
  public static final BoundaryCondition HELD = new BoundaryCondition.Held();

  public final List<FrameNode> nodes = new ArrayList<>();
  public final List<FrameMember> members = new ArrayList<>();
  public final List<NodalSupport> supports = new ArrayList<>();
  public final List<NodalLoad> nodalLoads = new ArrayList<>();
  public final List<MemberLoad> memberLoads = new ArrayList<>();
  public final List<Settlement> settlements = new ArrayList<>();
  public final List<FreeStrain> freeStrains = new ArrayList<>();
  public final Map<Integer, LayeredSection> layers = new HashMap<>();
  public final BitSet magnitudes = new BitSet();

  /** Slots at the edge of their range, which cannot be moved both ways. */
  public final BitSet edges = new BitSet();

  private final List<Double> values = new ArrayList<>();

  public int slot(double value) {
    values.add(value);
    return values.size() - 1;
  }

  public int magnitude(double value) {
    magnitudes.set(values.size());
    return slot(value);
  }

  public int fraction(double value) {
    edges.set(values.size(), value == 0 || value == 1);
    return slot(value);
  }

  public BoundaryCondition.Spring spring(double stiffness) {
    return new BoundaryCondition.Spring(slot(stiffness));
  }

  public Sketch nodes(double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      nodes.add(new FrameNode(slot(xy[i]), slot(xy[i + 1])));
    }
    return this;
  }

  public Sketch member(
      int start, int end, double ea, double ei, boolean hingedStart, boolean hingedEnd) {
    members.add(new FrameMember(start, end, slot(ea), slot(ei), hingedStart, hingedEnd));
    return this;
  }

  public Sketch beam(int start, int end, double ea, double ei) {
    return member(start, end, ea, ei, false, false);
  }

  public Sketch bar(int start, int end, double ea) {
    return member(start, end, ea, 1, true, true);
  }

  public Sketch support(
      int node, BoundaryCondition x, BoundaryCondition y, BoundaryCondition rotation) {
    supports.add(new NodalSupport(node, x, y, rotation));
    return this;
  }

  public Sketch fixed(int node) {
    return support(node, HELD, HELD, HELD);
  }

  public Sketch pinned(int node) {
    return support(node, HELD, HELD, FREE);
  }

  public Sketch roller(int node) {
    return support(node, FREE, HELD, FREE);
  }

  public Sketch force(int node, double x, double y, double moment) {
    nodalLoads.add(new NodalLoad(node, magnitude(x), magnitude(y), magnitude(moment)));
    return this;
  }

  public Sketch distributed(
      int member, LoadAxis direction, double from, double to, double first, double last) {
    memberLoads.add(
        new MemberLoad.Distributed(
            member, direction, fraction(from), fraction(to), magnitude(first), magnitude(last)));
    return this;
  }

  public Sketch point(int member, LoadAxis direction, double at, double force) {
    memberLoads.add(new MemberLoad.Point(member, direction, fraction(at), magnitude(force)));
    return this;
  }

  public Sketch couple(int member, double at, double moment) {
    memberLoads.add(new MemberLoad.Couple(member, fraction(at), magnitude(moment)));
    return this;
  }

  public Sketch settle(int node, double downward) {
    return move(node, Freedom.Y, downward);
  }

  public Sketch move(int node, Freedom freedom, double backward) {
    settlements.add(new Settlement(node, freedom, magnitude(backward)));
    return this;
  }

  public Sketch heat(int member, double strain, double curvature) {
    freeStrains.add(new FreeStrain(member, magnitude(strain), magnitude(curvature)));
    return this;
  }

  public Response at(int member, double fraction, Force force) {
    return new Response.SectionForce(member, new SectionLocation.At(fraction(fraction)), force);
  }

  public static Response extreme(int member, int piece, boolean largest, Force force) {
    return new Response.SectionForce(member, new SectionLocation.Extreme(piece, largest), force);
  }

  public Frame frame() {
    return new Frame(
        nodes, members, supports, nodalLoads, memberLoads, settlements, freeStrains, layers, null);
  }

  public double[] parameters() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** A solver for which every slot varies. */
  public FrameSolver solver() {
    return LinearAnalysis.of(frame(), parameters(), everySlot()).newSolver();
  }

  public BitSet everySlot() {
    BitSet all = new BitSet();
    all.set(0, values.size());
    return all;
  }

  public FrameSolver superposingSolver() {
    return LinearAnalysis.of(frame(), parameters(), magnitudes).newSolver();
  }

  public FrameSolver solved() {
    FrameSolver solver = solver();
    assertThat(solver.solve(parameters())).isEqualTo(new Outcome.Solved());
    return solver;
  }

  /** The outcome, which must not depend on what varies. */
  public Outcome outcome() {
    Outcome outcome = solver().solve(parameters());
    assertThat(superposingSolver().solve(parameters())).isEqualTo(outcome);
    return outcome;
  }

  public double value(Response response) {
    return solved().value(response);
  }

  public double value(int member, double fraction, Force force) {
    return value(at(member, fraction, force));
  }

  public double reaction(int node, Freedom freedom) {
    return value(new Response.Reaction(node, freedom));
  }

  public double displacement(int node, Freedom freedom) {
    return value(new Response.Displacement(node, freedom));
  }
}
