package org.betaframe.lang.expand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.NumberLiteral;
import org.betaframe.lang.names.Faults;
import org.betaframe.lang.names.NameIndex;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.names.Term;
import org.betaframe.lang.source.DeepStack;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Sources;
import org.betaframe.lang.source.Syntax;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.StaticSolver;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.betaframe.study.question.CaseSource;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A file turned into a study, or into the reasons why it is none. It never throws for bad input.
 */
public final class Compilation {
  /** The file that errors in an overriding value are located in. */
  public static final String SETTING = "--set";

  private final Program program;
  private final NameIndex index = new NameIndex();
  private final Session session;
  private final Map<String, String> overrides;

  private final @Nullable Study study;
  private final List<Diagnostic> diagnostics;
  private @Nullable List<Occurrence> occurrences;

  private Compilation(
      Catalogue catalogue,
      StaticSolver solver,
      String file,
      Sources sources,
      Map<String, String> overrides,
      BooleanSupplier cancelled) {
    Overrides given = new Overrides(Program.read(catalogue, solver, file, sources), overrides);
    program = given.program;
    Faults faults = program.faults;
    Map<Declaration, Expression> settings = given.settings;
    this.overrides = new LinkedHashMap<>(overrides);
    session = new Session(program, faults, settings, index, program.shownUnits(), cancelled);
    study = program.whole ? new Expansion(session).study() : null;
    if (study == null) {
      given.suggestSweeps();
    }
    diagnostics = faults.sorted();

    session.finishCompiling();
  }

  /**
   * Throws {@link CancellationException} soon after {@code cancelled} turns true.
   *
   * @param overrides an expression for the name of a let or sweep, as {@code --set} gives
   */
  public static Compilation of(
      Catalogue catalogue,
      StaticSolver solver,
      String file,
      Sources sources,
      Map<String, String> overrides,
      BooleanSupplier cancelled) {
    return DeepStack.call(
        () -> new Compilation(catalogue, solver, file, sources, overrides, cancelled));
  }

  /** Null if there are errors. */
  public @Nullable Study study() {
    return study;
  }

  /** Errors, warnings and notes, by file and position. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The file, then its imports; empty if the file cannot be read. */
  public List<Document> documents() {
    return Collections.unmodifiableList(program.documents);
  }

  /** Every file that was asked for, found or not: the file, its imports and its data. */
  public List<String> files() {
    return List.copyOf(program.files);
  }

  /**
   * The SHA-256 of the file's text, then of its imports, data files and overrides, in hexadecimal.
   * Line ends count as LF, so for one such file in UTF-8 it is that of the file itself.
   */
  public String digest() {
    return digest(Document::text);
  }

  /**
   * The words of a text with the kind of gap before each, so that a comment makes no difference.
   */
  private static String withoutComments(Document document) {
    StringBuilder words = new StringBuilder();
    int end = 0;
    for (Token token : Tokens.of(document.text())) {
      if (!token.isHidden()) {
        String gap = words.isEmpty() ? "" : document.text().substring(end, token.offset());
        words.append(gap.contains("\n") || gap.contains("\r") ? "\n" : gap.isEmpty() ? "" : " ");
        words.append(document.text(), token.offset(), token.end());
        end = token.end();
      }
    }
    return words + "\n\n";
  }

  private String digest(Function<Document, String> reading) {
    StringBuilder all = new StringBuilder();
    program.documents.forEach(document -> all.append(reading.apply(document)));
    data().values().forEach(all::append);
    // The order of sweeps is that of the cases, and changes none of them.
    new TreeMap<>(overrides)
        .forEach((name, value) -> all.append(name).append('=').append(value).append('\n'));
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(all.toString().replace("\r\n", "\n").getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The text of each data file that it read. */
  public Map<String, String> data() {
    return new TreeMap<>(program.data);
  }

  public Map<String, String> overrides() {
    return Collections.unmodifiableMap(overrides);
  }

  /** By each path that was imported, what all paths to that file share. */
  public Map<String, String> identities() {
    return Map.copyOf(program.identities);
  }

  /** Makes the cases that the study's outputs ask about. */
  public CaseSource cases() {
    return new CompiledCases(session, digest(Compilation::withoutComments));
  }

  /** The lets that are written as one number, and not overridden. */
  public List<PlainNumber> plainNumbers() {
    List<PlainNumber> numbers = new ArrayList<>();
    for (LetStatement let : program.top.all(LetStatement.class)) {
      if (!let.isFunction()
          && let.getValue() instanceof NumberLiteral number
          && !session.settings.containsKey(let)) {
        numbers.add(
            new PlainNumber(
                let.getName(),
                Literals.number(number.getDigits()),
                number.getUnit() == null
                    ? Unit.ONE
                    : Literals.unit(number.getUnit(), Syntax.at(number)),
                Document.of(number).locate(number, FramePackage.Literals.NUMBER_LITERAL__DIGITS)));
      }
    }
    return numbers;
  }

  /**
   * One of the study's cases with another value, in base units, for a let.
   *
   * @throws UndefinedException if the text allows no such case
   */
  public Case caseWith(Case original, PlainNumber let, double value) {
    Declaration changed = requireNonNull(program.top.declared(Space.VALUE).get(let.name()));
    return again(original, Variation.NONE.with(changed, value), session.trial());
  }

  /**
   * One of the study's cases compiled anew. Each value in it that has a name is added to the list.
   */
  public Case caseNaming(Case original, List<Term> terms) {
    return DeepStack.call(
        () -> again(original, Variation.NONE, session.trial(new NameIndex(terms))));
  }

  /** The case that a recipe names, compiled anew. */
  public Case caseOf(CaseRecipe recipe) {
    return make(recipe, Variation.NONE, session.trial());
  }

  private Case again(Case original, Variation changes, Session trial) {
    return make(original.recipe(), changes, trial);
  }

  private Case make(CaseRecipe recipe, Variation changes, Session trial) {
    Variation variation = changes;
    for (Map.Entry<String, Double> value : recipe.values().entrySet()) {
      variation =
          variation.with(
              requireNonNull(program.top.declared(Space.VALUE).get(value.getKey())),
              value.getValue());
    }
    CaseSet caseSet = new CaseSet(trial, variation);
    return caseSet.base().guarded(() -> caseSet.scenario(recipe.scenario())).problem();
  }

  /** Each declaration and use of a name. After a syntax error they have no values. */
  public synchronized List<Occurrence> occurrences() {
    if (occurrences == null) {
      occurrences = List.copyOf(DeepStack.call(() -> index.occurrences(program)));
    }
    return occurrences;
  }

  /** The names of the members and nodes that each selector picks. */
  public Map<Location, List<String>> selections() {
    return index.selections();
  }
}
