package org.betaframe.lang.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.source.DeepStack;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * A file turned into a study, or into the reasons why it is none. It never throws for bad input.
 */
public final class Compilation {
  /** The file that errors in an overriding value are located in. */
  public static final String SETTING = "--set";

  private final Program program;
  private final Index index = new Index();
  private final Session session;
  private final Map<String, String> overrides;
  private final @Nullable Study study;
  private final List<Diagnostic> diagnostics;
  private @Nullable List<Occurrence> occurrences;

  private Compilation(
      String file, Sources sources, Map<String, String> overrides, BooleanSupplier cancelled) {
    Faults faults = new Faults();
    program = new Program(file, sources, faults);
    Map<Declaration, Expression> settings = new HashMap<>();
    if (program.whole) {
      overrides.forEach((name, text) -> override(name, text, settings));
    }
    session = new Session(program, faults, settings, index, cancelled);
    study = program.whole ? new Expansion(session).study() : null;
    diagnostics = faults.sorted();
    this.overrides = new TreeMap<>(overrides);
    session.finishCompiling();
  }

  /**
   * {@code overrides} gives an expression for the name of a let or sweep, as {@code --set} does.
   */
  public static Compilation of(String file, Sources sources, Map<String, String> overrides) {
    return of(file, sources, overrides, () -> false);
  }

  /** Throws {@link CancellationException} soon after {@code cancelled} turns true. */
  public static Compilation of(
      String file, Sources sources, Map<String, String> overrides, BooleanSupplier cancelled) {
    return DeepStack.call(() -> new Compilation(file, sources, overrides, cancelled));
  }

  private void override(String name, String text, Map<Declaration, Expression> settings) {
    Document document = Document.parse(SETTING, "let x = " + text);
    Location place = Location.startOf(SETTING);
    List<String> adjustable =
        Stream.of(program.top, program.library)
            .flatMap(block -> block.all(Declaration.class).stream())
            .filter(
                each ->
                    each instanceof SweepStatement
                        || (each instanceof LetStatement let && !let.isFunction()))
            .map(Declaration::getName)
            .toList();
    if (!adjustable.contains(name)) {
      program.faults.add(
          Diagnostic.error(
              place,
              String.valueOf(
                  InputException.unknown(place, "let or sweep", name, adjustable).getMessage())));
    } else if (!document.diagnostics().isEmpty() || document.root().getStatements().size() > 1) {
      boolean comma = document.diagnostics().stream().anyMatch(found -> found.fix() != null);
      program.faults.add(
          Diagnostic.error(
              place,
              comma
                  ? document.diagnostics().get(0).message()
                  : "the value of '"
                      + name
                      + "' is not an expression; write it as in a file, such as "
                      + name
                      + "=\"20 kN/m\""));
    } else {
      settings.put(
          Mentions.declarations(program, Space.VALUE, name).findFirst().orElseThrow(),
          ((LetStatement) document.root().getStatements().get(0)).getValue());
    }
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
    StringBuilder all = new StringBuilder();
    program.documents.forEach(document -> all.append(document.text()));
    data().values().forEach(all::append);
    overrides.forEach((name, value) -> all.append(name).append('=').append(value).append('\n'));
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

  Session session() {
    return session;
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
