package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.lang.evaluate.Budget;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.evaluate.Memo;
import org.betaframe.lang.frame.Argument;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.FrameFile;
import org.betaframe.lang.frame.GridStatement;
import org.betaframe.lang.frame.MemberStatement;
import org.betaframe.lang.frame.NodeStatement;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Connection;
import org.betaframe.study.structure.Grid;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Place;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/** The nodes and members of a scope: those of the grid first, then the declared ones. */
final class Elements {
  private final CaseScope scope;
  private final Memo<GridStatement, Grid> grids = new Memo<>(statement -> "grid");
  private final Map<String, MemberOrNode> ofGrid = new HashMap<>();
  private final Map<Declaration, Section> ownSections = new HashMap<>();
  private @Nullable List<Node> nodes;
  private @Nullable List<Member> members;
  private @Nullable Boolean spatial;
  private @Nullable Boolean flat;

  Elements(CaseScope scope) {
    this.scope = scope;
  }

  @Nullable Grid grid() {
    GridStatement statement = scope.program().grid;
    return statement == null
        ? null
        : grids.get(
            statement,
            () ->
                (Grid)
                    scope.interpreter.head(
                        statement.getCall(), Kind.GRID, Env.EMPTY.of("the grid")));
  }

  /** The text decides, so all cases of a study agree, and nothing is evaluated. */
  boolean isSpatial() {
    if (spatial == null) {
      Program program = scope.program();
      spatial =
          (program.grid != null && hasDepth(program.grid.getCall().getArguments()))
              || Stream.concat(
                      Stream.of(program.top),
                      program.top.all(ScenarioStatement.class).stream().map(program::block))
                  .flatMap(block -> block.all(NodeStatement.class).stream())
                  .anyMatch(node -> node.getZ() != null);
    }
    return spatial;
  }

  private boolean hasDepth(List<Argument> arguments) {
    List<Parameter> parameters =
        scope.program().catalogue.find(Kind.GRID, "grid").orElseThrow().parameters();
    return IntStream.range(0, Math.min(arguments.size(), parameters.size()))
        .anyMatch(
            i ->
                Objects.requireNonNullElse(arguments.get(i).getName(), parameters.get(i).name())
                    .equals("depth"));
  }

  /** Whether all nodes have one z. */
  private boolean isFlat() {
    if (flat == null) {
      Set<Double> depths = new HashSet<>();
      Grid grid = isSpatial() ? grid() : null;
      if (grid != null) {
        depths.add(0.0);
        grid.rows().forEach(row -> depths.add(row.atMean()));
      }
      for (Declared declared : isSpatial() ? scope.visible(Space.ELEMENT) : List.<Declared>of()) {
        if (depths.size() < 2 && declared.statement() instanceof NodeStatement node) {
          depths.add(
              node.getZ() == null
                  ? 0
                  : coordinate(node.getZ(), declared.layer().env(), "z").atMean() + 0.0);
        }
      }
      flat = depths.size() < 2;
    }
    return flat;
  }

  private @Nullable Place place(String name) {
    Place place = Place.named(name).orElse(null);
    Grid grid = place == null ? null : grid();
    return place != null && grid != null && grid.contains(place) ? place : null;
  }

  @Nullable MemberOrNode find(String name) {
    Declared declared = scope.find(Space.ELEMENT, name);
    if (declared != null) {
      return (MemberOrNode) scope.value(declared);
    }
    MemberOrNode element = ofGrid.get(name);
    Place place = element == null ? place(name) : null;
    if (place != null) {
      element = requireNonNull(grid()).element(place, node -> (Node) requireNonNull(find(node)));
      ofGrid.put(name, element);
    }
    return element;
  }

  /** A scenario may declare an element of the grid anew, to move it or to give it a hinge. */
  MemberOrNode declare(Declaration statement, Env env) {
    String name = statement.getName();
    Place place = place(name);
    if (place != null
        && (statement.eContainer() instanceof FrameFile
            || (place.role() == Place.Role.NODE) != (statement instanceof NodeStatement))) {
      throw new InputException("the grid already makes " + name + "; give this one another name");
    }
    Location location = Syntax.nameOf(statement);
    if (statement instanceof NodeStatement node) {
      return new Node(
          name,
          coordinate(node.getX(), env, "x"),
          coordinate(node.getY(), env, "y"),
          node.getZ() == null ? Expr.ZERO : coordinate(node.getZ(), env, "z"),
          place,
          location);
    }
    Connection connection =
        (Connection)
            scope.interpreter.head(((MemberStatement) statement).getType(), Kind.MEMBER, env);
    if (connection.section() != null) {
      ownSections.put(statement, connection.section());
    }
    return connection.named(name, isFlat(), place, location);
  }

  /** The section that a member's statement gives it, if any. */
  @Nullable Section ownSection(Declared member) {
    scope.value(member);
    return ownSections.get(member.statement());
  }

  private Expr coordinate(Expression written, Env env, String axis) {
    return ((Quantity)
            scope.interpreter.checked(
                written, env, Numeric.of(Dimension.LENGTH), "the coordinate " + axis))
        .formula();
  }

  List<Node> nodes() {
    if (nodes == null) {
      nodes = all(Node.class, NodeStatement.class);
    }
    return nodes;
  }

  List<Member> members() {
    if (members == null) {
      members = all(Member.class, MemberStatement.class);
    }
    return members;
  }

  private <T extends MemberOrNode> List<T> all(
      Class<T> sort, Class<? extends Declaration> statement) {
    Set<String> names = new LinkedHashSet<>();
    Grid grid = grid();
    if (grid != null) {
      grid.places().stream()
          .filter(place -> (place.role() == Place.Role.NODE) == (sort == Node.class))
          .forEach(place -> names.add(place.name()));
    }
    for (Declared declared : scope.visible(Space.ELEMENT)) {
      if (statement.isInstance(declared.statement())
          && names.add(declared.statement().getName())
          && sort == Member.class
          && names.size() > Limits.MEMBERS) {
        throw new Budget.Exhausted(
            Syntax.at(declared.statement()),
            "a frame may have at most " + Limits.MEMBERS + " members");
      }
    }
    scope
        .budget()
        .spend(
            10L * names.size(),
            Objects.requireNonNullElse(
                scope.program().grid, scope.program().documents.get(0).root()));
    return names.stream().map(name -> sort.cast(requireNonNull(find(name)))).toList();
  }
}
