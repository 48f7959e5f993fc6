package org.betaframe.mechanics.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.element.MemberAxis;
import org.betaframe.mechanics.element.Segment;
import org.betaframe.mechanics.element.StagedLoads;
import org.betaframe.mechanics.equations.Actions;
import org.betaframe.mechanics.equations.Constraint;
import org.betaframe.mechanics.equations.Numbering;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Cosines;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FreeStrain;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.model.Settlement;
import org.betaframe.mechanics.model.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * A frame in the terms of the core: its members cut into segments, with their freedoms, and its
 * supports, hinges, nodal loads and settlements as held freedoms, springs and actions. No parameter
 * changes it, and threads share it.
 *
 * <p>A freedom that nothing can resist is held at zero: any of a node with no member, and the
 * rotation of a joint where all members are hinged.
 */
public final class Mesh {
  /**
   * A support's spring, or that of a member's end, whose foot is the joint. Its stiffness is a
   * slot.
   */
  public record Spring(int freedom, int foot, int stiffness, boolean alone) {}

  /**
   * A concentrated load gets a node of its own unless one is nearer than this share of a member.
   */
  private static final double CLOSE = 0.01;

  /**
   * A count this little above a whole number is that number: a share holds a length's round-off.
   */
  public static final double WHOLE = 1e-5;

  /** The freedoms at each end of an element. */
  private static final int WIDTH = 3;

  private static final BoundaryCondition FREE = new BoundaryCondition.Free();

  public final Frame frame;
  public final Numbering numbering;
  public final Actions actions;
  public final List<Spring> springs;

  /** Null for a plane frame. */
  public final @Nullable SpaceJoints inSpace;

  /** By member, the fractions at which its segments meet, from 0 to 1. */
  private final double[][] cuts;

  /** By member and segment. */
  private final int[][][] freedoms;

  private final Layout[] layouts;

  /** By member, the rotations of the joints at its start and at its end. */
  private final int[][] jointTurns;

  private final StagedLoads[] loadsOn;

  // By node.
  private final int[][] joints;
  private final @Nullable NodalSupport[] supports;
  private final boolean[] rigid;
  private final int[][] membersAt;
  private final List<List<NodalLoad>> loadsAt;

  /** For a freedom on a spring or a slope, the held one that moves with the ground. */
  private final Map<Integer, Integer> feet = new HashMap<>();

  /** In closed form an element has no freedoms of its own, not even for a hinge. */
  private Mesh(Frame frame, double[] nominal, double[][] cuts, boolean closedForm) {
    this.frame = frame;
    this.cuts = cuts;
    int nodes = frame.nodes().size();
    rigid = new boolean[nodes];
    membersAt = new int[nodes][0];
    for (int m = 0; m < cuts.length; m++) {
      FrameMember member = frame.members().get(m);
      join(m, member.start(), member.hingedStart());
      join(m, member.end(), member.hingedEnd());
    }
    supports = new NodalSupport[nodes];
    for (NodalSupport support : frame.supports()) {
      supports[support.node()] = isUsed(support.node()) ? support : null;
    }
    loadsAt = group(nodes, frame.nodalLoads(), NodalLoad::node);
    List<List<MemberLoad>> byMember = group(cuts.length, frame.memberLoads(), MemberLoad::member);
    loadsOn = new StagedLoads[cuts.length];
    Arrays.setAll(loadsOn, m -> StagedLoads.of(byMember.get(m), new MemberAxis(frame, m, nominal)));

    Numbering.Builder numbers = new Numbering.Builder();
    joints = new int[nodes][];
    Arrays.setAll(joints, node -> numbers.node(frame.freedoms().size()));
    Spatial space = frame.space();
    inSpace = space == null ? null : new SpaceJoints(this, space, nominal, numbers);
    layouts = new Layout[cuts.length];
    BitSet strained = new BitSet();
    frame
        .freeStrains()
        .forEach(strain -> IntStream.of(planes(frame, strain.member())).forEach(strained::set));
    Arrays.setAll(
        layouts,
        m ->
            Layout.of(
                !closedForm && frame.members().get(m).bends(),
                frame.members().get(m).shears(),
                strained.get(m)));
    freedoms = new int[cuts.length][][];
    jointTurns = new int[cuts.length][];
    for (int m = 0; m < (space == null ? cuts.length : space.members()); m++) {
      number(planes(frame, m), closedForm, numbers);
    }
    Stream.of(freedoms).flatMap(Stream::of).forEach(numbers::connect);
    springs = Stream.concat(support(numbers).stream(), endSprings(numbers).stream()).toList();
    torsionSprings().forEach(spring -> numbers.connect(spring.freedom(), spring.foot()));
    numbering = numbers.build();
    actions = new Actions(forces(), movements());
  }

  /** One closed-form element for each member. */
  public static Mesh ofWholeMembers(Frame frame, double[] nominal) {
    double[][] cuts = new double[frame.members().size()][];
    Arrays.fill(cuts, new double[] {0, 1});
    return new Mesh(frame, nominal, cuts, true);
  }

  /**
   * Cuts each member into about its count of elements, with a node under each concentrated load. A
   * bar stays whole.
   *
   * @param graded whether a member's elements shorten towards its ends and its concentrated loads
   */
  public static Mesh of(Frame frame, double[] nominal, int[] counts, IntPredicate graded) {
    List<NavigableSet<Double>> stations = stations(frame, nominal);
    double[][] cuts = new double[counts.length][];
    Arrays.setAll(
        cuts,
        m ->
            divide(
                stations.get(m),
                frame.members().get(m).bends()
                    ? IntStream.of(planes(frame, m)).map(plane -> counts[plane]).max().orElseThrow()
                    : 1,
                IntStream.of(planes(frame, m)).anyMatch(graded)));
    return ofCuts(frame, nominal, cuts);
  }

  /** Cuts each member at the given fractions, which run from 0 to 1. */
  public static Mesh ofCuts(Frame frame, double[] nominal, double[][] cuts) {
    return new Mesh(frame, nominal, cuts, false);
  }

  /** By member, the fractions of its ends and of its concentrated loads. */
  public static List<NavigableSet<Double>> stations(Frame frame, double[] nominal) {
    List<NavigableSet<Double>> stations = new ArrayList<>();
    Spatial space = frame.space();
    for (int m = 0; m < frame.members().size(); m++) {
      stations.add(
          space != null && space.isTwin(m)
              ? stations.get(space.twin(m))
              : new TreeSet<>(List.of(0.0, 1.0)));
    }
    for (MemberLoad load : frame.memberLoads()) {
      double at = nominal[load.from()];
      NavigableSet<Double> known = stations.get(load.member());
      if (!(load instanceof MemberLoad.Distributed)
          && at > 0
          && at < 1
          && known.subSet(at - CLOSE, at + CLOSE).isEmpty()) {
        known.add(at);
      }
    }
    return stations;
  }

  /** A member, and in a space frame its twin. The two are cut alike. */
  private static int[] planes(Frame frame, int member) {
    Spatial space = frame.space();
    return space == null ? new int[] {member} : new int[] {member, space.twin(member)};
  }

  /** Those of the members of a space frame. */
  public List<Spring> torsionSprings() {
    return inSpace == null ? List.of() : inSpace.torsionSprings();
  }

  private static double[] divide(NavigableSet<Double> stations, int count, boolean graded) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    double from = 0;
    for (double to : stations.tailSet(0.0, false)) {
      double share = to - from;
      int parts = (int) Math.ceil(count * (graded ? Math.sqrt(share) : share) - WHOLE);
      for (int i = 0; i < parts; i++) {
        double t = (double) i / parts;
        cuts.add(from + share * (graded ? (1 - Math.cos(Math.PI * t)) / 2 : t));
      }
      from = to;
    }
    return cuts.add(1).build().toArray();
  }

  private void join(int member, int node, boolean hinged) {
    rigid[node] |= !hinged;
    membersAt[node] = Arrays.copyOf(membersAt[node], membersAt[node].length + 1);
    membersAt[node][membersAt[node].length - 1] = member;
  }

  private static <T> List<List<T>> group(int owners, List<T> items, ToIntFunction<T> owner) {
    List<List<T>> groups = new ArrayList<>();
    for (int i = 0; i < owners; i++) {
      groups.add(new ArrayList<>());
    }
    items.forEach(item -> groups.get(owner.applyAsInt(item)).add(item));
    return groups;
  }

  /**
   * Finds the freedoms of each segment of a member and of its twin: those of its two ends, then
   * those of its layout. The twin shares all that are axial.
   */
  private void number(int[] planes, boolean closedForm, Numbering.Builder numbers) {
    int lead = planes[0];
    int count = cuts[lead].length - 1;
    for (int m : planes) {
      freedoms[m] = new int[count][layouts[m].size()];
      System.arraycopy(end(m, true, freedoms[lead][0][0], numbers), 0, freedoms[m][0], 0, WIDTH);
      System.arraycopy(
          end(m, false, freedoms[lead][count - 1][WIDTH], numbers),
          0,
          freedoms[m][count - 1],
          WIDTH,
          WIDTH);
      numberWithin(m, lead, closedForm, numbers);
    }
    for (int e = 1; e < count; e++) {
      for (int m : planes) {
        for (int f = 0; f < WIDTH; f++) {
          freedoms[m][e][f] = f == 0 && m != lead ? freedoms[lead][e][0] : numbers.inner();
          freedoms[m][e - 1][WIDTH + f] = freedoms[m][e][f];
        }
      }
    }
  }

  private int[] end(int m, boolean start, int axial, Numbering.Builder numbers) {
    FrameMember member = frame.members().get(m);
    return inSpace == null
        ? joints[start ? member.start() : member.end()]
        : inSpace.end(m, start, axial, numbers);
  }

  /** Those of a member's layout, and of the ends that turn against their joints. */
  private void numberWithin(int m, int lead, boolean closedForm, Numbering.Builder numbers) {
    FrameMember member = frame.members().get(m);
    Layout layout = layouts[m];
    int[][] segments = freedoms[m];
    for (int e = 0; e < segments.length; e++) {
      if (layout.bubble() != Layout.NONE) {
        segments[e][layout.bubble()] =
            m == lead ? numbers.inner() : freedoms[lead][e][layout.bubble()];
      }
      if (layout.shear() != Layout.NONE) {
        segments[e][layout.shear()] = numbers.inner();
      }
    }
    if (layout.free() != Layout.NONE) {
      int[] free = {
        m == lead ? numbers.ground() : freedoms[lead][0][layouts[lead].free()], numbers.ground()
      };
      for (int[] segment : segments) {
        System.arraycopy(free, 0, segment, layout.free(), free.length);
      }
    }
    int turn = Freedom.ROTATION.place();
    int[] last = segments[segments.length - 1];
    jointTurns[m] = new int[] {segments[0][turn], last[WIDTH + turn]};
    boolean ownHinges = !closedForm && member.bends();
    if ((member.hingedStart() && ownHinges) || member.startSpring() != FrameMember.RIGID) {
      segments[0][turn] = numbers.inner();
    }
    if ((member.hingedEnd() && ownHinges) || member.endSpring() != FrameMember.RIGID) {
      last[WIDTH + turn] = numbers.inner();
    }
  }

  /** Holds the freedoms that are not unknown, and returns the springs. */
  private List<Spring> support(Numbering.Builder numbers) {
    List<Spring> found = new ArrayList<>();
    for (int node = 0; node < joints.length; node++) {
      for (Freedom freedom : frame.freedoms()) {
        BoundaryCondition condition = condition(node, freedom);
        boolean resisted =
            !freedom.isRotation()
                ? isUsed(node)
                : inSpace == null ? rigid[node] : !inSpace.spins.holds(node, freedom);
        if (condition instanceof BoundaryCondition.Spring spring) {
          int foot = numbers.ground();
          feet.put(joint(node, freedom), foot);
          numbers.connect(joint(node, freedom), foot);
          found.add(new Spring(joint(node, freedom), foot, spring.stiffness(), !resisted));
        } else if (condition instanceof BoundaryCondition.Sloped sloped) {
          int foot = numbers.ground();
          feet.put(joint(node, freedom), foot);
          numbers.constrain(
              new Constraint(
                  joint(node, freedom),
                  new int[] {joint(node, freedom.crosswise()), foot},
                  new int[] {sloped.ratio(), Numbering.NONE}));
        } else if (condition instanceof BoundaryCondition.Held || !resisted) {
          numbers.hold(joint(node, freedom));
        }
      }
    }
    return List.copyOf(found);
  }

  private List<Spring> endSprings(Numbering.Builder numbers) {
    List<Spring> found = new ArrayList<>();
    for (int m = 0; m < cuts.length; m++) {
      FrameMember member = frame.members().get(m);
      for (boolean start : new boolean[] {true, false}) {
        int stiffness = start ? member.startSpring() : member.endSpring();
        if (stiffness != FrameMember.RIGID) {
          int own = station(m, start ? 0 : segments(m), Freedom.ROTATION);
          int joint = jointTurns[m][start ? 0 : 1];
          numbers.connect(own, joint);
          found.add(new Spring(own, joint, stiffness, false));
        }
      }
    }
    return found;
  }

  private List<Actions.PointForce> forces() {
    List<Actions.PointForce> forces = new ArrayList<>();
    for (NodalLoad load : frame.nodalLoads()) {
      for (Freedom freedom : isUsed(load.node()) ? frame.freedoms() : List.<Freedom>of()) {
        forces.add(
            new Actions.PointForce(
                joint(load.node(), freedom), load.along(freedom), freedom == Freedom.X));
      }
    }
    return forces;
  }

  private List<Actions.Movement> movements() {

    List<Actions.Movement> movements = new ArrayList<>();
    for (Settlement settlement : frame.settlements()) {
      if (isSupported(settlement.node(), settlement.freedom())) {
        int freedom = joint(settlement.node(), settlement.freedom());
        movements.add(
            new Actions.Movement(feet.getOrDefault(freedom, freedom), settlement.backward(), -1));
      }
    }
    for (FreeStrain strain : frame.freeStrains()) {
      int[] own = freedoms[strain.member()][0];
      int place = layouts[strain.member()].free();
      movements.add(new Actions.Movement(own[place], strain.strain(), 1));
      movements.add(new Actions.Movement(own[place + 1], strain.curvature(), 1));
    }
    return movements;
  }

  /**
   * A member's segments, from its start, for the elements of one thread.
   *
   * @param lateral whether the lateral loads act
   */
  public List<Segment> segments(int member, boolean lateral, double[] parameters) {
    MemberAxis axis = new MemberAxis(frame, member, parameters);
    StagedLoads loads = lateral ? loadsOn[member] : loadsOn[member].withoutLateral();
    List<Segment> segments = new ArrayList<>();
    for (int e = 0; e < freedoms[member].length; e++) {
      segments.add(
          new Segment(
              axis,
              loads,
              freedoms[member][e],
              layouts[member],
              e,
              cuts[member][e],
              cuts[member][e + 1],
              parameters));
    }
    return segments;
  }

  public int segments(int member) {
    return freedoms[member].length;
  }

  /** The number of a freedom of a node. */
  public int joint(int node, Freedom freedom) {
    return joints[node][freedom.place()];
  }

  /** The number of a freedom at the end of so many of a member's segments. */
  public int station(int member, int segments, Freedom freedom) {
    return segments == 0
        ? freedoms[member][0][freedom.place()]
        : freedoms[member][segments - 1][WIDTH + freedom.place()];
  }

  /** Whether a member is joined to the node. */
  public boolean isUsed(int node) {
    return membersAt[node].length > 0;
  }

  /** Whether one is joined to it without a hinge. */
  public boolean isRigid(int node) {
    return rigid[node];
  }

  int[] membersAt(int node) {
    return membersAt[node];
  }

  List<NodalLoad> loadsAt(int node) {
    return loadsAt.get(node);
  }

  /** The sum of the nodal loads along a freedom. */
  public double load(int node, Freedom freedom, double[] parameters) {
    double sum = 0;
    for (NodalLoad load : loadsAt(node)) {
      sum += parameters[load.along(freedom)];
    }
    return sum;
  }

  public BoundaryCondition condition(int node, Freedom freedom) {
    NodalSupport support = supports[node];
    return support == null ? FREE : support.restraint(freedom);
  }

  /** Whether a freedom is the free translation of a roller on a slope, which has a reaction. */
  boolean rolls(int node, Freedom freedom) {
    return (freedom == Freedom.X || freedom == Freedom.Y)
        && condition(node, freedom.crosswise()) instanceof BoundaryCondition.Sloped;
  }

  /** Whether a freedom is held, is sloped or has a spring, be it slack. */
  public boolean isSupported(int node, Freedom freedom) {
    return !(condition(node, freedom) instanceof BoundaryCondition.Free);
  }

  /** Whether the ground resists a freedom at these parameters. */
  public boolean isRestrained(int node, Freedom freedom, double[] parameters) {
    BoundaryCondition condition = condition(node, freedom);
    return condition instanceof BoundaryCondition.Spring spring
        ? parameters[spring.stiffness()] > 0
        : !(condition instanceof BoundaryCondition.Free);
  }

  /** The held freedom at the foot of a support's spring. */
  int foot(int node, Freedom freedom) {
    return requireNonNull(feet.get(joint(node, freedom)));
  }

  /**
   * The slot, as in {@link Cosines}, by which one of the three freedoms of a member's end follows
   * one of its node. A hinge parts the rotations.
   */
  int factor(int member, boolean start, int place, Freedom freedom) {
    FrameMember ends = frame.members().get(member);
    if (place == Freedom.ROTATION.place() && (start ? ends.hingedStart() : ends.hingedEnd())) {
      return Cosines.ZERO;
    }
    if (inSpace != null) {
      return inSpace.factor(member, place, freedom);
    }
    return place == freedom.place() ? Cosines.ONE : Cosines.ZERO;
  }
}
