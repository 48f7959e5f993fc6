package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Memo;
import org.betaframe.lang.frame.AssignStatement;
import org.betaframe.lang.frame.GridStatement;
import org.betaframe.lang.frame.MemberStatement;
import org.betaframe.lang.frame.RemoveStatement;
import org.betaframe.lang.frame.SolverStatement;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.frame.SupportStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.building.Diaphragms;
import org.betaframe.study.building.IncreasedBays;
import org.betaframe.study.building.SuddenLoss;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.Grid;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Place;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;
import org.betaframe.study.value.Value;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Gathers the sections, supports and loads of a scope into its structure. */
final class Framing {
  /** Areas of steel, in m², that stand in for designed ones. Any two would do. */
  private static final double PROVISIONAL = 1e-4;

  private static final double OTHER_PROVISIONAL = 2e-4;

  private record Stated(SupportStatement statement, String node, Support support) {}

  private final CaseScope scope;
  private final Memo<EObject, Map<String, Section>> sections =
      new Memo<>(root -> "the choice of sections");
  private final Memo<EObject, FrameResponses> responses = new Memo<>(root -> "the frame");
  private final List<SuddenLoss> suddenLosses = new ArrayList<>();
  private @Nullable Set<String> removed;
  private boolean building;

  /** Whether a design rule has given provisional steel here. */
  boolean provisional;

  Framing(CaseScope scope) {
    this.scope = scope;
  }

  private EObject root() {
    return scope.program().documents.get(0).root();
  }

  FrameResponses responses() {
    if (building) {
      throw new InputException("the frame cannot depend on its own response");
    }
    return responses.get(
        root(),
        () -> {
          Variation variation = scope.caseSet.variation;
          if (variation.combination() != null && variation.provisionalSteel() == null) {
            return withoutDesignedSteel(variation);
          }
          building = true;
          try {
            return responsesOf(structure());
          } finally {
            building = false;
          }
        });
  }

  /** Steel is designed from the forces under a combination, so those forces cannot wait for it. */
  private FrameResponses withoutDesignedSteel(Variation variation) {
    Framing first = scope.varied(variation.withSteel(PROVISIONAL)).framing;
    double[] parameters = first.responses().model().parametersAtMean();
    if (first.provisional
        && !Arrays.equals(
            parameters,
            scope
                .varied(variation.withSteel(OTHER_PROVISIONAL))
                .framing
                .responses()
                .model()
                .parametersAtMean())) {
      throw new InputException(
          "the designed steel changes the forces that it is designed for; design in a scenario whose stiffness and loads do not depend on it, such as one with 'solver linear()'");
    }
    return new FrameResponses(first.responses().structure());
  }

  Section section(Member member) {
    if (removed().contains(member.name())) {
      throw new RemovedException(member);
    }
    return assigned(member);
  }

  private Section assigned(Member member) {
    Section section = sections.get(root(), this::assignments).get(member.name());
    if (section == null) {
      GridStatement grid = scope.program().grid;
      throw new InputException(
          member.location() != null ? member.location() : Syntax.at(requireNonNull(grid)),
          member.name()
              + " has no section; write 'assign … to "
              + member.name()
              + "' or 'assign … to members'");
    }
    return section;
  }

  private Map<String, Section> assignments() {
    Map<String, Section> assigned = new HashMap<>();
    for (BoundBlock layer : scope.layers) {
      for (Statement statement : layer.block().statements()) {
        if (statement instanceof AssignStatement assign) {
          for (Member member :
              scope.interpreter.select(assign.getSelector(), layer.env(), Member.class)) {
            assigned.put(
                member.name(),
                (Section)
                    scope.interpreter.checked(
                        assign.getSection(),
                        layer.env().on(member),
                        new Type.Instance(Section.class, "a section"),
                        "what is assigned"));
          }
        } else if (statement instanceof MemberStatement member) {
          Declared visible = requireNonNull(scope.find(Space.ELEMENT, member.getName()));
          Section own =
              visible.statement().equals(member) ? scope.elements.ownSection(visible) : null;
          if (own != null) {
            assigned.put(member.getName(), own);
          }
        }
      }
    }
    return assigned;
  }

  private Set<String> removed() {
    if (removed == null) {
      Set<String> names = new HashSet<>();
      suddenLosses.clear();
      for (BoundBlock layer : scope.layers) {
        for (RemoveStatement statement : layer.block().all(RemoveStatement.class)) {
          for (Value item : scope.interpreter.selection(statement.getSelector(), layer.env())) {
            if (item instanceof SuddenLoss loss) {
              suddenLosses.add(loss);
              names.add(loss.column().name());
            } else if (item instanceof Member member) {
              names.add(member.name());
            } else {
              throw new InputException(
                  Syntax.at(statement.getSelector()),
                  "this statement applies to members, but "
                      + (item instanceof Node node ? node.name() : "this")
                      + " is "
                      + item.describe());
            }
          }
        }
      }
      removed = names;
    }
    return removed;
  }

  private static Set<String> ends(Stream<Member> members) {
    return members
        .flatMap(member -> Stream.of(member.start().name(), member.end().name()))
        .collect(Collectors.toSet());
  }

  /** Tells the elements that this case has lost. */
  Predicate<MemberOrNode> lost() {
    Set<String> gone = removed();
    if (gone.isEmpty()) {
      return element -> false;
    }
    Set<String> droppedOut =
        new HashSet<>(
            ends(scope.elements.members().stream().filter(member -> gone.contains(member.name()))));
    droppedOut.removeAll(
        ends(scope.elements.members().stream().filter(member -> !gone.contains(member.name()))));
    return element -> gone.contains(element.name()) || droppedOut.contains(element.name());
  }

  /** What the solver refuses is reported where it was chosen. */
  private FrameResponses responsesOf(Structure structure) {
    try {
      return new FrameResponses(structure);
    } catch (InputException refusal) {
      throw solverStatement()
          .filter(statement -> structure.solver().isLayered())
          .map(statement -> refusal.at(Syntax.at(statement)))
          .orElse(refusal);
    }
  }

  private Structure structure() {
    Predicate<MemberOrNode> lost = lost();
    boolean sudden = solver().losesSuddenly() && scope.elements.members().stream().anyMatch(lost);
    if (sudden) {
      requireOneSwing(lost);
    }
    Comparator<MemberOrNode> lostLast = Comparator.comparing(lost::test);
    return structure(lost, lostLast, sudden ? structure(element -> false, lostLast, null) : null);
  }

  private void requireOneSwing(Predicate<MemberOrNode> lost) {
    Location solver = Syntax.at(solverStatement().orElseThrow());
    if (!suddenLosses.isEmpty()) {
      throw new InputException(
          solver,
          "'loss = sudden' finds the effect of the fall itself, so the load factor of suddenly() would count it twice; write 'remove "
              + suddenLosses.get(0).column().name()
              + "' plainly");
    }
    for (Member member : scope.elements.members()) {
      if (member.isTie() && !lost.test(member)) {
        throw new InputException(
            solver,
            "'loss = sudden' cannot follow a tie that goes slack or taut in the swing, and "
                + member.name()
                + " is a tie; make it a truss member, or write 'remove suddenly(column)' with a gradual loss");
      }
    }
  }

  private Structure structure(
      Predicate<MemberOrNode> lost, Comparator<MemberOrNode> order, @Nullable Structure intact) {
    List<Member> standing =
        scope.elements.members().stream().filter(lost.negate()).sorted(order).toList();
    List<Member> ties = standing.stream().filter(Member::isTie).toList();
    if (ties.size() > Limits.TIES) {
      throw new InputException(
          requireNonNull(ties.get(Limits.TIES).location()),
          "a frame may have at most " + Limits.TIES + " ties");
    }
    Set<String> joined = ends(standing.stream());
    Map<String, Section> chosen = new HashMap<>();
    standing.forEach(member -> chosen.put(member.name(), assigned(member)));
    boolean spatial = scope.elements.isSpatial();
    if (spatial) {
      standing.forEach(this::requireSpaceSection);
    }
    List<Stated> diaphragms = new ArrayList<>();
    Map<String, Support> supports = supports(diaphragms);
    supports.keySet().retainAll(joined);
    List<Node> nodes =
        scope.elements.nodes().stream()
            .filter(node -> joined.contains(node.name()))
            .sorted(order)
            .toList();
    return new Structure(
        nodes,
        standing.stream().map(member -> member.having(assigned(member))).toList(),
        scope.elements.members().stream().filter(lost).toList(),
        chosen,
        supports,
        new Loading(
                scope,
                lost,
                joined,
                supports,
                new IncreasedBays(suddenLosses, standing, supports.keySet()))
            .all(),
        solver(),
        floors(nodes, diaphragms, supports),
        spatial,
        intact);
  }

  private void requireSpaceSection(Member member) {
    Section section = assigned(member);
    try {
      if (!member.isTie()) {
        section.weakInertia();
      }
      if (!member.ends().freeToTwist()) {
        section.torsionalStiffness();
      }
    } catch (InputException lacking) {
      throw new InputException(
          member.location() != null
              ? member.location()
              : Syntax.at(requireNonNull(scope.program().grid)),
          lacking.getMessage() + ", which that of " + member.name() + " lacks");
    }
  }

  private static List<List<Node>> floors(
      List<Node> nodes, List<Stated> diaphragms, Map<String, Support> supports) {
    Map<SupportStatement, Set<String>> byStatement = new LinkedHashMap<>();
    for (Stated each : diaphragms) {
      Support support = supports.getOrDefault(each.node, Support.NONE);
      if (support.holdsHorizontally()) {
        throw new InputException(
            Syntax.at(each.statement.getSelector()),
            each.node
                + " is held in its floor's plane, so it cannot be part of a diaphragm; leave it out, or hold it with springs");
      }
      byStatement.computeIfAbsent(each.statement, unused -> new HashSet<>()).add(each.node);
    }
    return Diaphragms.of(nodes, byStatement.values());
  }

  /** Adds the statements of diaphragms to a list. */
  private Map<String, Support> supports(List<Stated> diaphragms) {
    Map<String, Support> supports = new HashMap<>();
    Grid grid = scope.elements.grid();
    for (Node node : scope.elements.nodes()) {
      Place place = node.place();
      if (grid != null && place != null && place.level() == 0) {
        supports.put(node.name(), grid.base());
      }
    }
    for (BoundBlock layer : scope.layers) {
      List<Stated> stated = new ArrayList<>();
      for (SupportStatement statement : layer.block().all(SupportStatement.class)) {
        for (Node node :
            scope.interpreter.select(statement.getSelector(), layer.env(), Node.class)) {
          stated.add(
              new Stated(
                  statement,
                  node.name(),
                  (Support)
                      scope.interpreter.head(
                          statement.getType(),
                          Kind.SUPPORT,
                          layer.env().on(node).of("the support of " + node.name()))));
        }
      }
      // Springs and holds amend a node's other support, wherever the two are written.
      stated.sort(Comparator.comparing(each -> each.support.action()));
      for (Stated each : stated) {
        if (each.support.action() == Support.Action.JOINS_FLOOR) {
          diaphragms.add(each);
          continue;
        }
        try {
          supports.merge(each.node, each.support, (earlier, later) -> later.over(earlier));
        } catch (InputException clash) {
          throw new InputException(
              Syntax.at(each.statement.getType()), "at " + each.node + ", " + clash.getMessage());
        }
      }
    }
    return supports;
  }

  private Optional<SolverStatement> solverStatement() {
    return scope.layers.stream()
        .flatMap(layer -> layer.block().all(SolverStatement.class).stream())
        .reduce((earlier, later) -> later);
  }

  private Solver solver() {
    Solver solver = new Solver.Linear();
    for (BoundBlock layer : scope.layers) {
      List<SolverStatement> stated = layer.block().all(SolverStatement.class);
      if (stated.size() > 1) {
        throw new InputException(
            Syntax.at(stated.get(1)),
            "there is already a solver here; choose another one in a scenario");
      }
      if (!stated.isEmpty()) {
        solver = (Solver) scope.interpreter.head(stated.get(0).getType(), Kind.SOLVER, layer.env());
      }
    }
    return solver;
  }
}
