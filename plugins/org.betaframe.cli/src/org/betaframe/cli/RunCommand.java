package org.betaframe.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.TableReport;
import org.betaframe.study.Study;
import org.betaframe.study.result.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the results of a study. */
@Command(name = "run", description = "Analyses a study and prints its results.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The .frame file.")
  private String file;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  private Format format = Format.TABLE;

  @Option(
      names = "--design-values",
      description = "In the table, lists each variable's α, design value and partial factor.")
  private boolean designValues;

  @Mixin private StudyOptions options;

  @Override
  public Integer call() throws IOException {
    Compilation compilation = options.compile(file);
    Study study = compilation.study();
    List<Results> runs = study == null ? List.of() : List.of(options.run(compilation));
    if (designValues && format == Format.TABLE && study != null) {
      TableReport.write(runs.get(0), true, options.out());
    } else {
      format.write(runs, compilation.diagnostics(), options.out());
    }
    return study == null
        ? ExitCode.BAD_INPUT
        : runs.get(0).hasUnanswered() ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }
}
