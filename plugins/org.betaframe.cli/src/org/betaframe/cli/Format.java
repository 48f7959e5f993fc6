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
  CSV;

  /** {@code runs} has one item for each file that could be run. */
  void write(List<Results> runs, List<Diagnostic> diagnostics, Writer out) throws IOException {
    if (this == JSON) {
      JsonReport.write(
          runs.stream().flatMap(run -> run.results().stream()).toList(),
          runs.stream().flatMap(run -> run.outputs().stream()).toList(),
          diagnostics,
          out);
      return;
    }
    for (Results run : runs) {
      if (this == CSV) {
        CsvReport.write(run, out);
      } else {
        TableReport.write(run, out);
      }
    }
  }
}
