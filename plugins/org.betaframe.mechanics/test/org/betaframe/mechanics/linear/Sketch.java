package org.betaframe.mechanics.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.frame.Direction;
import org.betaframe.mechanics.frame.Force;
import org.betaframe.mechanics.frame.Frame;
import org.betaframe.mechanics.frame.FrameSolver;
import org.betaframe.mechanics.frame.Freedom;
import org.betaframe.mechanics.frame.Member;
import org.betaframe.mechanics.frame.MemberLoad;
import org.betaframe.mechanics.frame.NodalLoad;
import org.betaframe.mechanics.frame.Node;
import org.betaframe.mechanics.frame.Outcome;
import org.betaframe.mechanics.frame.Response;
import org.betaframe.mechanics.frame.Restraint;
import org.betaframe.mechanics.frame.Settlement;
import org.betaframe.mechanics.frame.Site;
import org.betaframe.mechanics.frame.Support;

/** Builds a frame from plain numbers, giving each a slot of its own. */
final class Sketch {
  static final Restraint FREE = new Restraint.Free();
  static final Restraint HELD = new Restraint.Held();

  final List<Node> nodes = new ArrayList<>();
  final List<Member> members = new ArrayList<>();
  final List<Support> supports = new ArrayList<>();
  final List<NodalLoad> nodalLoads = new ArrayList<>();
  final List<MemberLoad> memberLoads = new ArrayList<>();
  final List<Settlement> settlements = new ArrayList<>();
  final BitSet magnitudes = new BitSet();

  /** Slots at the edge of their range, which cannot be moved both ways. */
  final BitSet edges = new BitSet();

  private final List<Double> values = new ArrayList<>();

  int slot(double value) {
    values.add(value);
    return values.size() - 1;
  }

  int magnitude(double value) {
    magnitudes.set(values.size());
    return slot(value);
  }

  int fraction(double value) {
    edges.set(values.size(), value == 0 || value == 1);
    return slot(value);
  }

  Restraint.Spring spring(double stiffness) {
    return new Restraint.Spring(slot(stiffness));
  }

  Sketch nodes(double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      nodes.add(new Node(slot(xy[i]), slot(xy[i + 1])));
    }
    return this;
  }

  Sketch member(int start, int end, double ea, double ei, boolean hingedStart, boolean hingedEnd) {
    members.add(new Member(start, end, slot(ea), slot(ei), hingedStart, hingedEnd));
    return this;
  }

  Sketch beam(int start, int end, double ea, double ei) {
    return member(start, end, ea, ei, false, false);
  }

  Sketch bar(int start, int end, double ea) {
    return member(start, end, ea, 1, true, true);
  }

  Sketch support(int node, Restraint x, Restraint y, Restraint rotation) {
    supports.add(new Support(node, x, y, rotation));
    return this;
  }

  Sketch fixed(int node) {
    return support(node, HELD, HELD, HELD);
  }

  Sketch pinned(int node) {
    return support(node, HELD, HELD, FREE);
  }

  Sketch roller(int node) {
    return support(node, FREE, HELD, FREE);
  }

  Sketch force(int node, double x, double y, double moment) {
    nodalLoads.add(new NodalLoad(node, magnitude(x), magnitude(y), magnitude(moment)));
    return this;
  }

  Sketch distributed(
      int member, Direction direction, double from, double to, double first, double last) {
    memberLoads.add(
        new MemberLoad.Distributed(
            member, direction, fraction(from), fraction(to), magnitude(first), magnitude(last)));
    return this;
  }

  Sketch point(int member, Direction direction, double at, double force) {
    memberLoads.add(new MemberLoad.Point(member, direction, fraction(at), magnitude(force)));
    return this;
  }

  Sketch couple(int member, double at, double moment) {
    memberLoads.add(new MemberLoad.Couple(member, fraction(at), magnitude(moment)));
    return this;
  }

  Sketch settle(int node, double downward) {
    settlements.add(new Settlement(node, magnitude(downward)));
    return this;
  }

  Response at(int member, double fraction, Force force) {
    return new Response.SectionForce(member, new Site.At(fraction(fraction)), force);
  }

  static Response extreme(int member, int piece, boolean largest, Force force) {
    return new Response.SectionForce(member, new Site.Extreme(piece, largest), force);
  }

  Frame frame() {
    return new Frame(nodes, members, supports, nodalLoads, memberLoads, settlements);
  }

  double[] parameters() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** A solver for which every slot varies. */
  FrameSolver solver() {
    BitSet all = new BitSet();
    all.set(0, values.size());
    return LinearAnalysis.of(frame(), parameters(), all).newSolver();
  }

  FrameSolver superposingSolver() {
    return LinearAnalysis.of(frame(), parameters(), magnitudes).newSolver();
  }

  FrameSolver solved() {
    FrameSolver solver = solver();
    assertThat(solver.solve(parameters())).isEqualTo(new Outcome.Solved());
    return solver;
  }

  /** The outcome, which must not depend on what varies. */
  Outcome outcome() {
    Outcome outcome = solver().solve(parameters());
    assertThat(superposingSolver().solve(parameters())).isEqualTo(outcome);
    return outcome;
  }

  double value(Response response) {
    return solved().value(response);
  }

  double value(int member, double fraction, Force force) {
    return value(at(member, fraction, force));
  }

  double reaction(int node, Freedom freedom) {
    return value(new Response.Reaction(node, freedom));
  }

  double displacement(int node, Freedom freedom) {
    return value(new Response.Displacement(node, freedom));
  }
}
