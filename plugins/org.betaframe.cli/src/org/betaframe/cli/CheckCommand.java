package org.betaframe.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Listing;
import org.betaframe.report.JunitReport;
import org.betaframe.report.TextTable;
import org.betaframe.report.WholeFile;
import org.betaframe.report.Wording;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs studies and judges their targets, for CI. */
@Command(
    name = "check",
    description = "Analyses studies, and fails if a target is missed or not shown to be met.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .frame files.")
  private List<String> files;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  private Format format = Format.TABLE;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also writes the verdicts as JUnit XML.")
  private @Nullable Path junit;

  @Mixin private StudyOptions options;

  @Override
  public Integer call() throws IOException {
    List<JunitReport.Suite> suites = new ArrayList<>();
    List<Results> runs = new ArrayList<>();
    Set<String> inputs = new HashSet<>(files);
    for (String file : files) {
      Compilation compilation = options.compile(file);
      if (junit != null) {
        inputs.addAll(Listing.files(compilation));
        WholeFile.requireExpendable(junit, inputs);
      }
      Study study = compilation.study();
      Results results = study == null ? null : options.run(compilation);
      suites.add(new JunitReport.Suite(file, compilation.diagnostics(), results));
      if (results != null) {
        runs.add(results);
        if (!results.missesTarget()
            && results.results().stream().allMatch(result -> result.check().target() == null)) {
          options
              .err()
              .println(
                  TextTable.printable(
                      Diagnostic.warning(
                              Location.startOf(file),
                              "no result has a target, so nothing is judged")
                          .toString()));
        }
        if (format == Format.TABLE) {
          options.out().append(files.size() > 1 ? "== " + TextTable.printable(file) + "\n" : "");
          format.write(List.of(results), List.of(), options.out());
        }
      }
    }
    if (format != Format.TABLE) {
      format.write(
          runs,
          suites.stream().flatMap(suite -> suite.diagnostics().stream()).toList(),
          options.out());
    }
    options.out().flush();
    runs.stream()
        .flatMap(run -> run.results().stream())
        .filter(Result::missesTarget)
        .forEach(
            result ->
                options
                    .err()
                    .println(
                        TextTable.printable(
                            Diagnostic.error(result.check().location(), Wording.headline(result))
                                .toString())));
    if (junit != null) {
      WholeFile.write(junit, JunitReport.of(suites), inputs);
    }
    if (runs.size() < files.size()) {
      return ExitCode.BAD_INPUT;
    }
    return runs.stream().anyMatch(Results::missesTarget)
        ? ExitCode.MISSED
        : runs.stream().anyMatch(Results::hasUnanswered) ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }
}
