package org.betaframe.application.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.betaframe.application.StudyCompiler;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.data.Decimal;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.input.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Reads one workbook of the Structural Analysis Format, or CSV tables of nodes and members. */
public final class Importer {
  /**
   * What CSV tables do not say themselves; each is null if the user did not either.
   *
   * @param up the axis that points up
   */
  public record TableOptions(@Nullable Up up, @Nullable Decimal decimal) {
    public static final TableOptions NONE = new TableOptions(null, null);
  }

  /** An axis that may point up. */
  public enum Up {
    Y,
    Z
  }

  private static final String TRIAL = "imported.frame";
  private static final int FAULTS = 10;

  private Importer() {}

  /** Throws {@link ImportException} if the files are no model. */
  public static ImportedStudy read(List<Path> files, TableOptions options) {
    List<Path> tables = files.stream().filter(file -> isTable(file.toString())).toList();
    if (tables.size() < files.size() && (files.size() > 1 || !options.equals(TableOptions.NONE))) {
      throw new ImportException(
          files.get(0).toString(),
          "a workbook is imported alone, and says itself what is up and how numbers are written");
    }
    Draft draft = tables.isEmpty() ? SafImport.read(files.get(0)) : CsvImport.read(tables, options);
    String text = draft.text();
    return new ImportedStudy(text, draft.summary(), draft.remarks(), faults(text));
  }

  /** Whether a file of this name is read as CSV. */
  public static boolean isTable(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|txt)");
  }

  private static List<String> faults(String text) {
    Compilation compilation =
        StudyCompiler.compile(TRIAL, Sources.withText(Map.of(TRIAL, text)), Map.of());
    List<String> faults = new ArrayList<>();
    Study study = compilation.study();
    if (study != null) {
      Case base = study.cases().get(0);
      Finding.NoAnswer obstacle =
          new PreparedCase(base.model())
              .obstacle(Expr.reading(new Response.Displacement(0, Freedom.X), new BitSet()));
      if (obstacle != null) {
        faults.add("the frame does not stand as it is: " + obstacle.reason());
      }
    }
    compilation.diagnostics().stream()
        .filter(found -> found.isError() || found.severity() == Diagnostic.Severity.WARNING)
        .limit(FAULTS)
        .forEach(
            found ->
                faults.add(
                    "line " + found.location().line() + " of the study: " + found.message()));
    return faults;
  }
}
