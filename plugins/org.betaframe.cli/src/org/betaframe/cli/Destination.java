package org.betaframe.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Listing;
import org.betaframe.report.TextTable;
import org.betaframe.report.WholeFile;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command that makes a picture or a page puts it, and its complaints about options. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Destination {
  private static final int LISTED = 20;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write (default: standard output).")
  private @Nullable Path file;

  private Set<String> inputs = Set.of();

  /** Refuses, before the study is run, to write over any of its files. */
  void protect(Compilation compilation) throws IOException {
    if (file != null) {
      inputs = Listing.files(compilation);
      WholeFile.requireExpendable(file, inputs);
    }
  }

  void write(String text) throws IOException {
    if (file == null) {
      command.commandLine().getOut().write(text);
    } else {
      WholeFile.write(file, text, inputs);
    }
  }

  /** The name as it is, if it is null or one of the known ones. */
  @Nullable String among(String what, @Nullable String name, Stream<String> known) {
    List<String> names = known.distinct().toList();
    if (name == null || names.contains(name)) {
      return name;
    }
    String choices =
        names.stream()
            .limit(LISTED)
            .collect(joining(", ", "; there are ", names.size() > LISTED ? ", …" : ""));
    throw misuse("there is no " + what + " '" + name + "'" + (names.isEmpty() ? "" : choices));
  }

  /** The case of a scenario, in a study without a sweep. */
  Case oneCase(Study study, String scenario) {
    among("scenario", scenario, study.cases().stream().map(each -> each.scenario().name()));
    List<Case> cases =
        study.cases().stream().filter(each -> each.scenario().name().equals(scenario)).toList();
    if (cases.size() > 1) {
      throw misuse(
          "this study has a sweep; choose one point, as in --set "
              + cases.get(0).sweep().get(0).name()
              + "=…");
    }
    return cases.get(0);
  }

  ParameterException misuse(String reason) {
    return new ParameterException(command.commandLine(), TextTable.printable(reason));
  }
}
