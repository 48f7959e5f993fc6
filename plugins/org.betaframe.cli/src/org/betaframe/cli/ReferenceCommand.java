package org.betaframe.cli;

import org.betaframe.report.Manual;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the reference page of the manual. */
@Command(
    name = "reference",
    description = "Prints every built-in type, function and unit, as Markdown.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ReferenceCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    command.commandLine().getOut().print(Manual.reference());
  }
}
