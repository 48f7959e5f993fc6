package org.betaframe.lang.names;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.betaframe.lang.frame.AnalysisStatement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.GridStatement;
import org.betaframe.lang.frame.ImportStatement;
import org.betaframe.lang.frame.Local;
import org.betaframe.lang.frame.NumberLiteral;
import org.betaframe.lang.frame.ProbabilityStatement;
import org.betaframe.lang.frame.RemoveStatement;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.SettleStatement;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.frame.TitleStatement;
import org.betaframe.lang.source.Definitions;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Sources;
import org.betaframe.lang.source.Syntax;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Definition;
import org.betaframe.study.catalogue.StaticSolver;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Value;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A file and all that it imports, as blocks of statements. An import stands where it is written.
 */
public final class Program {
  public final Catalogue catalogue;
  public final StaticSolver solver;
  final Sources sources;
  public final Faults faults = new Faults();

  /** The user's names that win over a symbol after the * or / of a unit. */
  public final Set<String> namesOverSymbols;

  public final List<Document> documents = new ArrayList<>();

  /** The paths of imports and data files that were asked for, found or not. */
  public final Set<String> files = Collections.synchronizedSet(new LinkedHashSet<>());

  /** By each path that was imported, what all paths to that file share. */
  public final Map<String, String> identities = new HashMap<>();

  public final Block library;
  public final Block top;
  public final @Nullable GridStatement grid;

  /** False if a file is missing or has a syntax error, so that nothing can be evaluated. */
  public final boolean whole;

  private final Map<ScenarioStatement, Block> scenarios = new HashMap<>();
  public final Map<String, String> data = new ConcurrentHashMap<>();

  /**
   * Distributions by their arguments. Some are slow to set up, and most are the same in every case.
   */
  public final Map<List<Object>, Value> laws = new ConcurrentHashMap<>();

  private final Map<String, List<String>> libraryNames = new ConcurrentHashMap<>();
  private final Set<String> seen = new HashSet<>();

  /** The files that are being read, by their identities. */
  private final Map<String, String> open = new LinkedHashMap<>();

  private int tokensLeft = Limits.TOKENS;

  /**
   * Reads the files. If they declare a name that is also one of the newer symbols, they are read
   * again with that in mind.
   */
  public static Program read(
      Catalogue catalogue, StaticSolver solver, String file, Sources sources) {
    Program program = new Program(catalogue, solver, file, sources, Set.of(), List.of());
    Set<String> names =
        program
            .contents()
            .map(
                element ->
                    element instanceof Declaration declaration
                        ? declaration.getName()
                        : element instanceof Local local ? local.getName() : null)
            .filter(name -> name != null && Units.yields(name))
            .collect(Collectors.toSet());
    return names.isEmpty()
        ? program
        : new Program(catalogue, solver, file, sources, names, List.of());
  }

  /** The same files, read again with further sweeps at their end. */
  public Program with(List<SweepStatement> sweeps) {
    return new Program(
        catalogue, solver, documents.get(0).file(), sources, namesOverSymbols, sweeps);
  }

  /** Every syntax element of the user's own files. */
  private Stream<EObject> contents() {
    return documents.stream()
        .filter(document -> !Catalogue.isLibraryFile(document.file()))
        .flatMap(
            document ->
                StreamSupport.stream(
                    Spliterators.spliteratorUnknownSize(
                        document.root().eAllContents(), Spliterator.ORDERED),
                    false));
  }

  /** The units to show results in: those in which the user's files are mostly written. */
  public ShownUnits shownUnits() {
    List<Unit> written = new ArrayList<>();
    for (EObject element : contents().toList()) {
      try {
        if (element instanceof NumberLiteral number && number.getUnit() != null) {
          written.add(Literals.unit(number.getUnit(), Location.startOf("")));
        }
      } catch (InputException unknown) {
        // That is reported where the number is evaluated.
      }
    }
    return ShownUnits.of(written);
  }

  private Program(
      Catalogue catalogue,
      StaticSolver solver,
      String file,
      Sources sources,
      Set<String> namesOverSymbols,
      List<SweepStatement> added) {
    this.catalogue = catalogue;
    this.solver = solver;
    this.sources = sources;
    this.namesOverSymbols = namesOverSymbols;
    List<Statement> statements = new ArrayList<>();
    load(file, Location.startOf(file), statements);
    statements.addAll(added);
    whole = !faults.hasErrors();
    Predicate<Statement> named =
        statement ->
            !(statement instanceof Declaration declaration) || declaration.getName() != null;
    Predicate<Statement> fromLibrary =
        statement -> Catalogue.isLibraryFile(Document.of(statement).file());
    library = new Block(statements.stream().filter(fromLibrary).toList(), faults);
    top = new Block(statements.stream().filter(named.and(fromLibrary.negate())).toList(), faults);
    for (ScenarioStatement scenario : top.all(ScenarioStatement.class)) {
      scenario.getStatements().forEach(this::checkInScenario);
      scenarios.put(
          scenario, new Block(scenario.getStatements().stream().filter(named).toList(), faults));
    }
    List<GridStatement> grids = top.all(GridStatement.class);
    grid = grids.isEmpty() ? null : grids.get(0);
    grids.stream()
        .skip(1)
        .forEach(
            second ->
                faults.error(
                    second, "a study has one grid; add further nodes and members by name"));
    for (Statement statement : top.statements()) {
      if (statement instanceof RemoveStatement
          || statement instanceof SettleStatement
          || statement instanceof ProbabilityStatement) {
        faults.error(
            statement,
            "this belongs in a scenario; write scenario name { " + Syntax.quote(statement) + " }");
      }
    }
  }

  private void load(String file, Location cause, List<Statement> statements) {
    String identity = Catalogue.isLibraryFile(file) ? file : sources.identity(file);
    identities.put(file, identity);
    if (open.containsKey(identity)) {
      String cycle =
          open.entrySet().stream()
              .dropWhile(each -> !each.getKey().equals(identity))
              .map(Map.Entry::getValue)
              .collect(joining(" → "));
      faults.add(Diagnostic.error(cause, "a file imports itself: " + cycle + " → " + file));
    }
    if (seen.add(identity)) {
      open.put(identity, file);
      read(file, cause, statements);
      open.remove(identity);
    }
  }

  private void read(String file, Location cause, List<Statement> statements) {
    if (files.size() == Limits.FILES) {
      faults.add(Diagnostic.error(cause, "a study may have at most " + Limits.FILES + " files"));
      return;
    }
    files.add(file);
    Document document;
    try {
      document =
          Document.parse(
              file,
              Catalogue.isLibraryFile(file) ? catalogue.read(file) : sources.read(file),
              Math.max(0, tokensLeft),
              Catalogue.isLibraryFile(file) ? Set.of() : namesOverSymbols);
    } catch (IOException failure) {
      faults.add(Diagnostic.error(cause, "cannot read " + file + ": " + Sources.reason(failure)));
      return;
    }
    documents.add(document);
    tokensLeft -= document.size();
    document.diagnostics().forEach(faults::add);
    for (Statement statement : document.root().getStatements()) {
      if (!(statement instanceof ImportStatement another)) {
        statements.add(statement);
      } else if (another.getPath() != null && tokensLeft >= 0) {
        load(
            Catalogue.isLibraryFile(another.getPath())
                ? another.getPath()
                : sources.resolve(file, another.getPath()),
            Syntax.at(another),
            statements);
      }
    }
  }

  private void checkInScenario(Statement statement) {
    if (statement instanceof TitleStatement
        || statement instanceof ImportStatement
        || statement instanceof GridStatement
        || statement instanceof ScenarioStatement
        || statement instanceof AnalysisStatement
        || statement instanceof SweepStatement) {
      faults.error(
          statement, "this statement cannot stand in a scenario; move it out of the braces");
    }
  }

  public Block block(ScenarioStatement scenario) {
    return requireNonNull(scenarios.get(scenario));
  }

  /** What a file of the library declares, whether or not it is imported. */
  public List<String> libraryNames(String file) {
    return libraryNames.computeIfAbsent(
        file,
        unused -> Definitions.inLibrary(catalogue, file).stream().map(Definition::name).toList());
  }

  /** The title of the main file; that of an import does not count. */
  public String title() {
    List<TitleStatement> titles =
        top.all(TitleStatement.class).stream()
            .filter(title -> Document.of(title).equals(documents.get(0)))
            .toList();
    titles.stream().skip(1).forEach(second -> faults.error(second, "a file has one title"));
    return titles.isEmpty() ? "" : titles.get(0).getText();
  }

  /** The text of a data file that an element names. */
  public String data(EObject user, String path) {
    String file = sources.resolve(Document.of(user).file(), path);
    files.add(file);
    return data.computeIfAbsent(
        file,
        unused -> {
          try {
            return sources.read(file);
          } catch (IOException failure) {
            throw new InputException("cannot read " + file + ": " + Sources.reason(failure));
          }
        });
  }
}
