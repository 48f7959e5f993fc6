package org.betaframe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.betaframe.application.exchange.ImportException;
import org.betaframe.application.exchange.ImportedStudy;
import org.betaframe.application.exchange.Importer;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.TextTable;
import org.betaframe.study.data.Decimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a study from the model of another program. */
@Command(
    name = "import",
    description = "Writes a study from a SAF workbook, or from CSV tables of nodes and members.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..2",
      description = "An .xlsx workbook in the Structural Analysis Format, or two CSV files.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, which must not exist (default: standard output).")
  private @Nullable Path output;

  @Option(
      names = "--up",
      paramLabel = "AXIS",
      description = "y or z: the axis that points up in CSV tables.")
  private Importer.@Nullable Up up;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where numbers such as 1.234 leave it open.")
  private @Nullable Decimal decimal;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    ImportedStudy study;
    try {
      study = Importer.read(files, new Importer.TableOptions(up, decimal));
    } catch (ImportException unreadable) {
      err.println(TextTable.printable("error: " + unreadable.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    if (output == null) {
      command.commandLine().getOut().write(study.text());
    } else {
      write(output, study.text());
    }
    err.println(
        "Imported "
            + study.summary()
            + (study.remarks().isEmpty() ? "." : ". Left out or changed:"));
    study.remarks().forEach(remark -> err.println(TextTable.printable("  " + remark)));
    study.faults().forEach(fault -> err.println(TextTable.printable("warning: " + fault)));
    return ExitCode.DONE;
  }

  /** An earlier import may have been edited since, so nothing is written over. */
  private static void write(Path file, String text) throws IOException {
    try {
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException failure) {
      throw new IOException(
          "cannot write "
              + file
              + ": "
              + (failure instanceof FileAlreadyExistsException
                  ? "it exists; delete it, or choose another name"
                  : Sources.reason(failure)),
          failure);
    }
  }
}
