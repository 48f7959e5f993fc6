package org.betaframe.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.stream.DoubleStream;
import org.betaframe.application.SampleTable;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.CsvReport;
import org.betaframe.report.TextTable;
import org.betaframe.study.Case;
import org.betaframe.study.Scenario;
import org.betaframe.study.Study;
import org.betaframe.study.finding.UndefinedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes samples of one case as CSV. */
@Command(
    name = "samples",
    description = "Writes samples of a scenario's variables, outputs and margins as CSV.")
final class SamplesCommand extends WritingCommand {
  /** The table is kept in memory, so that a file is written whole or not at all. */
  private static final long MOST_CELLS = 20_000_000;

  @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario (default: base).")
  private String scenario = Scenario.BASE.name();

  @Option(names = "--samples", paramLabel = "N", description = "How many to draw (default: 10000).")
  private int samples = 10_000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same samples (default: 1).")
  private long seed = 1;

  @Override
  int write(Compilation compilation, Study study) throws IOException {
    Case studyCase = destination.oneCase(study, scenario);
    long most =
        MOST_CELLS
            / (1L
                + studyCase.variables().all().size()
                + studyCase.checks().size()
                + studyCase.outputs().size());
    if (samples < 1 || samples > most) {
      throw destination.misuse(
          "for this study, --samples must be from 1 to "
              + most
              + "; for more, run again with another --seed");
    }
    StringBuilder table = new StringBuilder();
    try {
      SampleTable.write(
              studyCase,
              samples,
              seed,
              names ->
                  table.append(
                      names.stream()
                          .map(CsvReport::cell)
                          .collect(
                              joining(
                                  ",",
                                  names.stream()
                                          .allMatch(name -> name.chars().allMatch(c -> c < 0x80))
                                      ? ""
                                      : "\uFEFF",
                                  "\r\n"))),
              row ->
                  table.append(
                      DoubleStream.of(row)
                          .mapToObj(value -> Double.isFinite(value) ? Double.toString(value) : "")
                          .collect(joining(",", "", "\r\n"))))
          .forEach(warning -> options.err().println("betaframe: warning: " + warning));
    } catch (UndefinedException none) {
      options
          .err()
          .println(
              TextTable.printable(
                  "betaframe: error: there is nothing to sample: " + none.finding().reason()));
      return ExitCode.NO_ANSWER;
    }
    destination.write(table.toString());
    return ExitCode.DONE;
  }
}
