package org.betaframe.lang.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.lang.frame.Access;
import org.betaframe.lang.frame.Argument;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.GridStatement;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.Local;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Place;
import org.betaframe.study.value.Value;
import org.betaframe.study.variable.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** What each name turned out to mean while the study was evaluated, for editors. */
public final class NameIndex {
  private record Use(Space space, @Nullable Declaration declaration, Value value) {}

  private record Word(Entry entry, Parameter parameter) {}

  /** Records nothing. */
  public static final NameIndex CLOSED = new NameIndex();

  static {
    CLOSED.close();
  }

  private final @Nullable List<Term> terms;
  private boolean closed;
  private final Map<Declaration, Value> values = new HashMap<>();
  private final Map<Declaration, Variable> variables = new HashMap<>();
  private final Map<Reference, Use> uses = new HashMap<>();
  private final Map<Reference, Entry> calls = new HashMap<>();
  private final Map<Reference, Word> words = new HashMap<>();
  private final Map<Expression, List<Value>> selections = new LinkedHashMap<>();

  public NameIndex() {
    this(null);
  }

  /** It also adds each value that has a name to the list, however often that name is evaluated. */
  public NameIndex(@Nullable List<Term> terms) {
    this.terms = terms;
  }

  public void named(String name, Term.Origin origin, Value value, EObject source) {
    if (terms != null) {
      terms.add(
          new Term(
              name,
              origin,
              value,
              Syntax.at(source instanceof LetStatement let ? let.getValue() : source)));
    }
  }

  /** Records no more, so that other threads may read it. */
  public void close() {
    closed = true;
  }

  public void declared(Declaration declaration, Value value) {
    record(values, declaration, value);
  }

  public void declared(Declaration declaration, Variable variable) {
    record(variables, declaration, variable);
  }

  public void used(
      Reference reference, Space space, @Nullable Declaration declaration, Value value) {
    record(uses, reference, new Use(space, declaration, value));
  }

  public void called(Reference reference, Entry entry) {
    record(calls, reference, entry);
  }

  public void word(Reference reference, Entry entry, Parameter parameter) {
    record(words, reference, new Word(entry, parameter));
  }

  public void selected(Expression selector, List<Value> items) {
    record(selections, selector, items);
  }

  private <K, V> void record(Map<K, V> table, K key, V value) {
    if (!closed) {
      table.putIfAbsent(key, value);
    }
  }

  public Map<Location, List<String>> selections() {
    Map<Location, List<String>> found = new LinkedHashMap<>();
    selections.forEach(
        (selector, items) ->
            found.put(
                Syntax.at(selector),
                items.stream()
                    .filter(MemberOrNode.class::isInstance)
                    .map(item -> ((MemberOrNode) item).name())
                    .toList()));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /**
   * Names that were never evaluated, after an error or in an unused function, are looked up by
   * name.
   */
  public List<Occurrence> occurrences(Program program) {
    List<Occurrence> found = new ArrayList<>();
    for (Document document : program.documents) {
      document
          .root()
          .eAllContents()
          .forEachRemaining(
              element -> {
                EStructuralFeature feature = element.eClass().getEStructuralFeature("name");
                if (feature != null && element.eGet(feature) instanceof String name) {
                  occurrence(program, element, name).ifPresent(found::add);
                }
                if (element instanceof Mention mention && mention.getElement() != null) {
                  byName(
                          program,
                          mention.getElement(),
                          document.locate(mention, FramePackage.Literals.MENTION__ELEMENT),
                          List.of(Space.ELEMENT))
                      .ifPresent(found::add);
                }
              });
    }
    return found;
  }

  private Optional<Occurrence> occurrence(Program program, EObject element, String name) {
    Location place = Syntax.nameOf(element);
    if (element instanceof Access) {
      return program
          .catalogue
          .find(Kind.PROPERTY, name)
          .map(entry -> new Occurrence(name, Space.BUILT_IN, place, null, entry, null, null, null));
    }
    if (element instanceof Declaration declaration
        && !(element.eContainer() instanceof LetStatement)) {
      return Optional.of(of(declaration, place, values.get(declaration)));
    }
    if (element instanceof Local || element instanceof LetStatement) {
      return Optional.of(local(name, place, element));
    }
    if (element instanceof Mention mention) {
      return byName(program, name, place, Mentions.spaces(mention));
    }
    if (element instanceof Argument argument && argument.eContainer() instanceof Reference call) {
      return argument(program, call, name, place);
    }
    return element instanceof Reference reference
        ? reference(program, reference, place)
        : Optional.empty();
  }

  private Optional<Occurrence> argument(
      Program program, Reference call, String name, Location place) {
    Optional<LetStatement> function = function(program, call);
    if (function.isPresent()) {
      return function.get().getParameters().stream()
          .filter(parameter -> name.equals(parameter.getName()))
          .findFirst()
          .map(parameter -> local(name, place, parameter));
    }
    return entry(program, call)
        .flatMap(
            entry ->
                entry
                    .parameter(name)
                    .map(
                        parameter ->
                            new Occurrence(
                                name, Space.BUILT_IN, place, null, entry, parameter, null, null)));
  }

  private Optional<LetStatement> function(Program program, Reference call) {
    return calls.containsKey(call) || call.getName() == null
        ? Optional.empty()
        : Stream.concat(
                enclosingLocal(program, call, call.getName()).stream(),
                Mentions.declarations(program, Space.VALUE, call.getName()))
            .filter(LetStatement.class::isInstance)
            .map(LetStatement.class::cast)
            .filter(LetStatement::isFunction)
            .findFirst();
  }

  private Optional<Entry> entry(Program program, Reference call) {
    return Optional.ofNullable(calls.get(call))
        .or(() -> Heads.kindOf(call).flatMap(kind -> program.catalogue.find(kind, call.getName())))
        .or(() -> Heads.entry(program.catalogue, call.getName(), Value.class));
  }

  private Optional<Occurrence> reference(Program program, Reference reference, Location place) {
    String name = reference.getName();
    Word word = words.get(reference);
    if (word != null) {
      return Optional.of(
          new Occurrence(
              name, Space.BUILT_IN, place, null, word.entry, word.parameter, null, null));
    }
    Use use = uses.get(reference);
    Value value = use == null ? null : use.value;
    if (use != null && use.declaration != null) {
      return Optional.of(
          of(use.declaration, place, reference.isCall() ? value : values.get(use.declaration)));
    }
    Optional<Occurrence> own;
    if (calls.containsKey(reference)) {
      own = Optional.empty();
    } else if (reference.isCall() || Heads.kindOf(reference).isPresent()) {
      own =
          function(program, reference)
              .map(
                  function ->
                      function.eContainer() instanceof LetStatement
                          ? local(name, place, function)
                          : of(function, place, null));
    } else {
      own =
          enclosingLocal(program, reference, name)
              .map(local -> local(name, place, local))
              .or(
                  () ->
                      byName(
                          program,
                          name,
                          place,
                          use == null ? Space.order(Value.class) : List.of(use.space)));
    }
    return own.map(
            found ->
                value == null
                    ? found
                    : new Occurrence(
                        name,
                        found.space(),
                        place,
                        found.declaration(),
                        null,
                        null,
                        value,
                        found.variable()))
        .or(
            () ->
                entry(program, reference)
                    .map(
                        entry ->
                            new Occurrence(
                                name, Space.BUILT_IN, place, null, entry, null, value, null)));
  }

  private static Optional<EObject> enclosingLocal(Program program, EObject start, String name) {
    Set<EObject> seen = new HashSet<>();
    for (EObject around = start; around != null && seen.add(around); ) {
      List<EObject> locals =
          around instanceof LetStatement let
              ? Mentions.localsOf(let).toList()
              : around instanceof ScenarioStatement scenario && scenario.getElement() != null
                  ? List.of(scenario.getElement())
                  : List.of();
      Optional<EObject> found =
          locals.stream().filter(local -> name.equals(Mentions.nameOf(local))).findFirst();
      if (found.isPresent()) {
        return found;
      }
      around =
          around instanceof ScenarioStatement scenario
                  && scenario.getParent() != null
                  && scenario.getParent().getName() != null
              ? program.top.declared(Space.SCENARIO).get(scenario.getParent().getName())
              : around.eContainer();
    }
    return Optional.empty();
  }

  private Optional<Occurrence> byName(
      Program program, String name, Location place, List<Space> spaces) {
    GridStatement grid = program.grid;
    return spaces.stream()
        .flatMap(space -> Mentions.declarations(program, space, name))
        .findFirst()
        .map(declaration -> of(declaration, place, values.get(declaration)))
        .or(
            () ->
                grid == null
                    ? Optional.empty()
                    : Place.named(name)
                        .map(
                            cell ->
                                new Occurrence(
                                    name,
                                    Space.ELEMENT,
                                    place,
                                    Syntax.nameOf(grid.getCall()),
                                    null,
                                    null,
                                    null,
                                    null)));
  }

  private Occurrence of(Declaration declaration, Location place, @Nullable Value value) {
    return new Occurrence(
        declaration.getName(),
        Space.of(declaration),
        place,
        Syntax.nameOf(declaration),
        null,
        null,
        value,
        variables.get(declaration));
  }

  private static Occurrence local(String name, Location place, EObject declaration) {
    return new Occurrence(
        name, Space.LOCAL, place, Syntax.nameOf(declaration), null, null, null, null);
  }
}
