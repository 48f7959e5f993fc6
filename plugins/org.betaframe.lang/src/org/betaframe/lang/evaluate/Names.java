package org.betaframe.lang.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.betaframe.lang.frame.Binary;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.MaterialStatement;
import org.betaframe.lang.frame.NumberLiteral;
import org.betaframe.lang.frame.OutputStatement;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.frame.SectionStatement;
import org.betaframe.lang.names.Heads;
import org.betaframe.lang.names.Mentions;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.input.Spelling;
import org.betaframe.study.structure.Grid;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Place;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.jspecify.annotations.Nullable;

/** Finds what a name or a call stands for. Users' names shadow those of the catalogue. */
final class Names {
  private final Scope scope;
  private final Catalogue catalogue;
  final Functions functions;

  Names(Scope scope) {
    this.scope = scope;
    catalogue = scope.program().catalogue;
    functions = new Functions(scope);
  }

  Value head(Reference reference, Kind kind, Env env) {
    Declared own =
        Heads.SORTS.containsKey(kind) ? declaration(Space.VALUE, reference.getName(), env) : null;
    Optional<Entry> entry = catalogue.find(kind, reference.getName());
    if (own != null
        && !scope.isEvaluating(own.statement())
        && isFunction(own.statement()) == reference.isCall()) {
      Class<? extends Value> sort = requireNonNull(Heads.SORTS.get(kind));
      Value value = declared(reference, own, env, sort);
      List<Value> items = kind == Kind.LOAD ? Values.itemsOf(value) : List.of(value);
      if (items.stream().allMatch(sort::isInstance)) {
        return value;
      }
      if (entry.isEmpty()) {
        throw new InputException(
            "'" + reference.getName() + "' is " + value.describe() + ", not a " + kind.noun());
      }
    }
    List<String> known =
        new ArrayList<>(catalogue.entries(kind).stream().map(Entry::name).toList());
    if (entry.isEmpty()) {
      for (LetStatement let : scope.program().library.all(LetStatement.class)) {
        if (kind == Kind.CHECK
            && let.getValue() instanceof Reference call
            && catalogue.find(kind, call.getName()).isPresent()) {
          known.add(let.getName());
        }
      }
    }
    return new Call(
            scope,
            reference,
            env,
            entry.orElseThrow(
                () ->
                    notImported(reference)
                        .orElseGet(
                            () ->
                                InputException.unknown(
                                    Syntax.nameOf(reference),
                                    kind.noun(),
                                    reference.getName(),
                                    known,
                                    "; there are " + String.join(", ", known)))))
        .make();
  }

  Value resolve(Reference reference, Env env, Class<? extends Value> wanted) {
    String name = reference.getName();
    Env.Binding local = env.locals().get(name);
    if (reference.isCall()) {
      if (local instanceof Functions.Step step && step.let().isFunction()) {
        return functions.apply(step.let(), step.env(), reference, env, wanted);
      }
      Declared own = declaration(Space.VALUE, name, env);
      if (own != null && isFunction(own.statement())) {
        return declared(reference, own, env, wanted);
      }
      Entry entry =
          Heads.entry(catalogue, name, wanted)
              .orElseThrow(
                  () ->
                      own != null
                          ? new InputException(
                              "'"
                                  + name
                                  + "' is a value, not a function; to multiply, write '"
                                  + name
                                  + " * (…)'")
                          : unknown(reference, env, "function"));
      return new Call(scope, reference, env, entry).make();
    }
    if (local != null) {
      return local.in(scope, wanted);
    }
    for (Space space : Space.order(wanted)) {
      Value value = find(space, reference, env, wanted);
      if (value != null) {
        return value;
      }
    }
    Optional<Entry> entry = Heads.entry(catalogue, name, wanted);
    if (entry.isPresent()) {
      return new Call(scope, reference, env, entry.get()).make();
    }
    if (name.equals("it") && env.subject() != null) {
      return Env.Binding.of(env.subject()).in(scope, wanted);
    }
    throw unknown(reference, env, "name");
  }

  private @Nullable Declared declaration(Space space, String name, Env env) {
    if (!env.library()) {
      return scope.find(space, name);
    }
    return space == Space.VALUE ? scope.findInLibrary(name) : null;
  }

  private @Nullable Value find(
      Space space, Reference reference, Env env, Class<? extends Value> wanted) {
    String name = reference.getName();
    if (space == Space.BUILT_IN) {
      Optional<Entry> entry =
          catalogue
              .findFunction(name)
              .filter(
                  found ->
                      found.parameters().stream()
                          .allMatch(
                              parameter -> parameter.presence() == Parameter.Presence.OPTIONAL));
      return entry.isPresent() ? new Call(scope, reference, env, entry.get()).make() : null;
    }
    if (env.library() && space != Space.VALUE) {
      return null;
    }
    Declared own = declaration(space, name, env);
    Value value =
        switch (space) {
          case ELEMENT -> scope.element(name);
          case SCENARIO -> scenarios(name);
          case CHECK ->
              own != null || Mentions.isDeclared(scope.program(), space, name)
                  ? new Label.OfCheck(name)
                  : null;
          case ANALYSIS ->
              own != null || (name.equals("form") && scope.visible(space).isEmpty())
                  ? new Label.OfAnalysis(name)
                  : null;
          default ->
              own == null || isOutOfPlace(own.statement(), wanted)
                  ? null
                  : declared(reference, own, env, wanted);
        };
    if (value != null) {
      scope.index().used(reference, space, own == null ? null : own.statement(), value);
    }
    return value;
  }

  /**
   * In "assign beams to beams" the second name is no section, and in "output pi = pi" no output.
   */
  private boolean isOutOfPlace(Declaration statement, Class<? extends Value> wanted) {
    boolean builtIn = catalogue.findFunction(statement.getName()).isPresent();
    return builtIn
        && (statement instanceof OutputStatement
            ? scope.isEvaluating(statement)
            : MemberOrNode.class.isAssignableFrom(wanted)
                && (statement instanceof SectionStatement
                    || statement instanceof MaterialStatement));
  }

  private @Nullable Value scenarios(String name) {
    List<Label.OfScenario> family = scope.family(name);
    return family.isEmpty()
        ? null
        : family.get(0).name().equals(name) ? family.get(0) : Values.of(family);
  }

  private static boolean isFunction(Declaration statement) {
    return statement instanceof LetStatement let && let.isFunction();
  }

  private Value declared(
      Reference reference, Declared own, Env env, Class<? extends Value> wanted) {
    if (isFunction(own.statement()) && !reference.isCall()) {
      throw new InputException(
          "'" + reference.getName() + "' is a function; give its arguments in parentheses");
    }
    Value value =
        reference.isCall()
            ? functions.apply(
                (LetStatement) own.statement(), own.layer().env(), reference, env, wanted)
            : valueFor(reference, own, env);
    scope.index().used(reference, Space.of(own.statement()), own.statement(), value);
    return value;
  }

  private Value valueFor(Reference reference, Declared own, Env env) {
    try {
      return scope.value(own);
    } catch (NeedsElement unplaced) {
      MemberOrNode subject = env.subject();
      if (subject == null) {
        throw new NeedsElement(reference.getName(), Syntax.at(reference));
      }
      return scope.value(own, subject);
    }
  }

  private InputException unknown(Reference reference, Env env, String what) {
    String name = reference.getName();
    Location place = Syntax.nameOf(reference);
    if (name.equals("it")) {
      return new InputException(
          place,
          "'it' is the member or node that a statement is applied to; add 'on beams' or another selector");
    }
    Grid grid = Place.named(name).isPresent() ? scope.grid() : null;
    if (grid != null) {
      return new InputException(
          place,
          "the grid has no "
              + name
              + "; it has "
              + (grid.levels().size() - 1)
              + " storeys and "
              + (grid.lines().size() - 1)
              + " bays"
              + (grid.isSpatial()
                  ? " along x and "
                      + (grid.rows().size() - 1)
                      + " along z, and names such as C1_2_3 that end in a line and a row"
                  : ""));
    }
    if (Units.find(name).isPresent() && name.length() > 1) {
      return new InputException(
          place,
          "unknown name '"
              + name
              + "'; as a unit it must follow a number, with no spaces inside, as in 24 kN/m");
    }
    List<String> known = new ArrayList<>(new TreeSet<>(env.locals().keySet()));
    Stream.of(Space.VALUE, Space.ELEMENT, Space.CHECK, Space.SCENARIO, Space.ANALYSIS)
        .forEach(
            space -> scope.visible(space).forEach(each -> known.add(each.statement().getName())));
    catalogue.functions().forEach(entry -> known.add(entry.name()));
    Optional<String> unit =
        name.length() > 1
                && reference.eContainer() instanceof Binary product
                && product.getLeft() instanceof NumberLiteral number
                && number.getUnit() != null
                && Spelling.nearest(name, known).filter(name::equalsIgnoreCase).isEmpty()
            ? Literals.meant(name)
            : Optional.empty();
    return unit.map(
            meant ->
                new InputException(
                    place,
                    "unknown unit '" + name + "'; write '" + meant + "'",
                    new Fix("Change to '" + meant + "'", place, meant)))
        .or(() -> notImported(reference))
        .orElseGet(() -> InputException.unknown(place, what, name, known));
  }

  /** The error for a name that a file of the library would give. */
  private Optional<InputException> notImported(Reference reference) {
    Location place = Syntax.nameOf(reference);
    for (String file : catalogue.files()) {
      if (scope.program().libraryNames(file).contains(reference.getName())
          && scope.findInLibrary(reference.getName()) == null) {
        String statement = "import \"" + file + "\"";
        return Optional.of(
            new InputException(
                place,
                "unknown name '" + reference.getName() + "'; it needs " + statement,
                new Fix("Add " + statement, Location.startOf(place.file()), statement + "\n")));
      }
    }
    return Optional.empty();
  }
}
