package org.betaframe.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.betaframe.report.CsvReport;
import org.betaframe.report.JsonReport;
import org.betaframe.report.TableReport;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.Results;

/** How results are printed. */
enum Format {
  TABLE,
  JSON,
  CSV,
  /** CSV with semicolons and decimal commas. */
  CSV2;

  static final String HELP =
      "table (the default), json, csv, or csv2 with semicolons and decimal commas.";

  /** {@code runs} has one item for each file that could be run. */
  void write(List<Results> runs, List<Diagnostic> diagnostics, Writer out) throws IOException {
    if (this == JSON) {
      JsonReport.write(runs, diagnostics, out);
    } else if (this == TABLE) {
      for (Results run : runs) {
        TableReport.write(run, out);
      }
    } else if (!runs.isEmpty()) {
      CsvReport.write(runs, this == CSV2, out);
    }
  }
}
