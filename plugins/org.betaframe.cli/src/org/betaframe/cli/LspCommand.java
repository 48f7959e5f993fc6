package org.betaframe.cli;

import java.util.concurrent.Callable;
import org.betaframe.cli.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the language server. */
@Command(
    name = "lsp",
    description = "Serves editing and β to an editor, by the Language Server Protocol.")
final class LspCommand implements Callable<Integer> {
  @Option(
      names = "--stdio",
      hidden = true,
      description = "Many clients add this; it is the only way.")
  boolean standardStreams;

  /** The protocol asks for 1 if the client did not shut the server down. */
  @Override
  public Integer call() {
    return Server.serve(System.in, System.out) ? 0 : 1;
  }
}
