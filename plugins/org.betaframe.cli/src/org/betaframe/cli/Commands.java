package org.betaframe.cli;

import java.util.List;

/** The subcommands, in the order of the help. */
final class Commands {
  static final List<Class<?>> ALL =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          DiffCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          SamplesCommand.class,
          DrawCommand.class,
          PlotCommand.class,
          ReportCommand.class,
          FitCommand.class,
          LspCommand.class,
          ServeCommand.class,
          ReferenceCommand.class);

  private Commands() {}
}
