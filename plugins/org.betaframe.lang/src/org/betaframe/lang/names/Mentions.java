package org.betaframe.lang.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betaframe.lang.frame.CorrelateStatement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.ListLiteral;
import org.betaframe.lang.frame.Local;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.frame.NumberLiteral;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.TargetStatement;
import org.betaframe.lang.source.DecimalComma;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Place;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Checks what needs no evaluation: that mentioned names exist, and that lists are not ambiguous.
 */
public final class Mentions {
  private static final Pattern SPACED_COMMA = Pattern.compile(",\\s");

  private Mentions() {}

  /** Each declaration of a name, outside the scenarios first. */
  public static Stream<Declaration> declarations(Program program, Space space, String name) {
    return Stream.concat(
            Stream.of(program.top, program.library),
            program.top.all(ScenarioStatement.class).stream().map(program::block))
        .map(block -> block.declared(space).get(name))
        .filter(Objects::nonNull);
  }

  public static boolean isDeclared(Program program, Space space, String name) {
    return declarations(program, space, name).findAny().isPresent();
  }

  /** The namespaces in which a mention may be found. */
  static List<Space> spaces(Mention mention) {
    if (mention.eContainer() instanceof CorrelateStatement) {
      return List.of(Space.VALUE);
    }
    if (mention.eContainer() instanceof TargetStatement) {
      return List.of(Space.CHECK);
    }
    return mention.eContainingFeature().equals(FramePackage.Literals.ANALYSIS_STATEMENT__CHECKS)
        ? List.of(Space.CHECK, Space.OUTPUT)
        : List.of(Space.SCENARIO);
  }

  /**
   * A function or a step that is never used is never evaluated, so its names are looked at here.
   */
  private static void checkBody(Program program, LetStatement function) {
    function
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Reference reference
                  && !program.faults.isFull()
                  && !couldBeKnown(program, reference)) {
                List<String> known =
                    new ArrayList<>(function.getParameters().stream().map(Local::getName).toList());
                known.addAll(program.top.declared(Space.VALUE).keySet());
                program.catalogue.functions().forEach(entry -> known.add(entry.name()));
                program.faults.add(
                    InputException.unknown(
                            Syntax.nameOf(reference), "name", reference.getName(), known)
                        .diagnostic(Syntax.at(reference)));
              }
            });
  }

  /** The parameters and steps of a let. */
  static Stream<EObject> localsOf(LetStatement let) {
    return Stream.concat(let.getParameters().stream(), let.getSteps().stream());
  }

  static @Nullable String nameOf(EObject local) {
    return local instanceof Declaration step ? step.getName() : ((Local) local).getName();
  }

  private static boolean isLocal(@Nullable EObject around, String name) {
    return around != null
        && ((around instanceof LetStatement let
                && localsOf(let).anyMatch(local -> name.equals(nameOf(local))))
            || isLocal(around.eContainer(), name));
  }

  private static boolean couldBeKnown(Program program, Reference reference) {
    String name = reference.getName();
    return isLocal(reference, name)
        || isBuiltIn(program.catalogue, name)
        || Place.named(name).isPresent()
        || Stream.of(Space.values()).anyMatch(space -> isDeclared(program, space, name))
        || program.top.all(ScenarioStatement.class).stream()
            .anyMatch(
                scenario ->
                    scenario.getElement() != null && scenario.getElement().getName().equals(name));
  }

  /** Whether a word needs no declaration. */
  private static boolean isBuiltIn(Catalogue catalogue, String word) {
    return word.equals("it")
        || word.equals(Scenario.BASE.name())
        || catalogue.findFunction(word).isPresent()
        || catalogue.entries().stream()
            .filter(entry -> entry.kind() != Kind.PROPERTY)
            .anyMatch(
                entry ->
                    entry.name().equals(word)
                        || entry.parameters().stream()
                            .anyMatch(
                                parameter ->
                                    parameter.type() instanceof Type.Choice choice
                                        && choice.words().contains(word)));
  }

  public static void check(Program program) {
    for (Document document : program.documents) {
      document
          .root()
          .eAllContents()
          .forEachRemaining(
              element -> {
                if (element instanceof Mention mention
                    && spaces(mention).contains(Space.CHECK)
                    && spaces(mention).stream()
                        .noneMatch(space -> isDeclared(program, space, mention.getName()))) {
                  program.faults.add(
                      InputException.unknown(
                              Syntax.at(mention),
                              "check",
                              mention.getName(),
                              program.top.declared(Space.CHECK).keySet())
                          .diagnostic(Syntax.at(mention)));
                } else if (element instanceof LetStatement let
                    && localsOf(let).map(Mentions::nameOf).distinct().count()
                        < localsOf(let).count()) {
                  program.faults.error(
                      let,
                      "two parameters "
                          + (let.getSteps().isEmpty() ? "" : "or steps ")
                          + "of '"
                          + let.getName()
                          + "' have the same name");
                } else if (element instanceof LetStatement let
                    && (let.isFunction() || !let.getSteps().isEmpty())
                    && !(let.eContainer() instanceof LetStatement)) {
                  checkBody(program, let);
                } else if (element instanceof ListLiteral list
                    && list.getElements().stream().allMatch(NumberLiteral.class::isInstance)
                    && SPACED_COMMA.matcher(document.textOf(document.locate(list))).find()) {
                  // In [0,5, 1,5] the commas of two kinds cannot both separate items.
                  Diagnostic comma = DecimalComma.within(document, document.locate(list));
                  if (comma != null) {
                    program.faults.add(
                        new Diagnostic(
                            comma.severity(),
                            comma.location(),
                            comma.message()
                                + ", or put a space after the comma if these are two items",
                            comma.fix()));
                  }
                }
              });
    }
  }
}
