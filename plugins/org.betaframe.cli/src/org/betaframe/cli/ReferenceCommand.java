package org.betaframe.cli;

import java.io.IOException;
import org.betaframe.application.StudyCompiler;
import org.betaframe.report.Manual;
import org.betaframe.study.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the reference page of the manual, or a file of the library. */
@Command(
    name = "reference",
    description =
        "Prints every built-in type, function and unit, as Markdown, or the text of a library file.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ReferenceCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "LIBRARY", description = "Such as library:en1993.")
  private @Nullable String file;

  @Override
  public void run() {
    command.commandLine().getOut().print(file == null ? Manual.reference() : read(file));
  }

  private String read(String name) {
    try {
      return StudyCompiler.catalogue()
          .read(Catalogue.isLibraryFile(name) ? name : Catalogue.LIBRARY + name);
    } catch (IOException unknown) {
      throw new ParameterException(
          command.commandLine(), "cannot read " + name + ": " + unknown.getMessage(), unknown);
    }
  }
}
