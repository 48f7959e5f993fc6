package org.betaframe.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.betaframe.application.history.Versions;
import org.betaframe.application.working.Glossary;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Listing;
import org.betaframe.report.html.Dossier;
import org.betaframe.report.html.HtmlReport;
import org.betaframe.study.Study;
import org.betaframe.study.result.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a study as one HTML page. */
@Command(
    name = "report",
    description = "Writes one HTML page with the inputs, drawings and results.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The .frame file.")
  private String file;

  @Mixin private StudyOptions options;
  @Mixin private Destination destination;

  @Override
  public Integer call() throws IOException {
    Compilation compilation = options.compile(file);
    destination.protect(compilation);
    Study study = compilation.study();
    if (study == null) {
      return ExitCode.BAD_INPUT;
    }
    Results results = options.run(compilation);
    Dossier dossier =
        new Dossier(
            Main.Version.number(),
            compilation.digest(),
            Versions.stamp(compilation.files()),
            options.overrides(),
            Listing.values(compilation),
            Listing.texts(compilation),
            compilation.diagnostics(),
            new Glossary(compilation));
    destination.write(HtmlReport.of(results, dossier));
    return results.hasUnanswered() ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }
}
