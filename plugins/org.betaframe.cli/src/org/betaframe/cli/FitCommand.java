package org.betaframe.cli;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.TextTable;
import org.betaframe.report.WholeFile;
import org.betaframe.report.fit.FitReport;
import org.betaframe.study.data.DataColumn;
import org.betaframe.study.data.DataException;
import org.betaframe.study.data.Decimal;
import org.betaframe.study.data.Fitting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Fits distributions to a column of a CSV file. */
@Command(
    name = "fit",
    description = "Fits distributions to a column of a CSV file, and ranks them.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FitCommand implements Callable<Integer> {
  /** How the fit is printed. */
  enum Layout {
    TABLE,
    JSON
  }

  private record Message(String severity, int line, String text) {}

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The CSV file.")
  private String file;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column's heading; needless if there is one column of numbers.")
  private @Nullable String column;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or json.")
  private Layout format = Layout.TABLE;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "The family to plot and declare (default: the best).")
  private @Nullable String family;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where numbers such as 1.234 leave it open.")
  private @Nullable Decimal decimal;

  @Option(
      names = "--plots",
      paramLabel = "FOLDER",
      description = "Writes histogram.svg and quantiles.svg there.")
  private @Nullable Path plots;

  @Override
  public Integer call() throws IOException {
    List<Message> messages = new ArrayList<>();
    FitReport report = null;
    try {
      DataColumn data = DataColumn.read(Sources.DISK.read(file), column, decimal);
      data.remarks()
          .forEach(remark -> messages.add(new Message("warning", remark.line(), remark.text())));
      Fitting fitting = Fitting.of(data);
      report = new FitReport(fitting, chosen(fitting));
    } catch (DataException unreadable) {
      messages.add(
          new Message("error", unreadable.line(), String.valueOf(unreadable.getMessage())));
    } catch (IOException unreadable) {
      messages.add(new Message("error", 1, "cannot read the file: " + Sources.reason(unreadable)));
    }
    for (Message message : messages) {
      command
          .commandLine()
          .getErr()
          .println(
              TextTable.printable(
                  file + ":" + message.line + ":1: " + message.severity + ": " + message.text));
    }
    PrintWriter out = command.commandLine().getOut();
    if (format == Layout.JSON) {
      writeJson(report, messages, out);
    } else if (report != null) {
      out.print(report.text());
    }
    if (report != null && plots != null) {
      writePlots(report, plots);
    }
    return report == null ? ExitCode.BAD_INPUT : ExitCode.DONE;
  }

  private Fitting.Candidate chosen(Fitting fitting) {
    for (Fitting.Candidate candidate : fitting.candidates()) {
      if (family == null || candidate.family().equalsIgnoreCase(family)) {
        return candidate;
      }
    }
    throw new DataException(
        fitting.column().line(),
        fitting.candidates().stream()
            .map(Fitting.Candidate::family)
            .collect(
                joining(
                    ", ",
                    "'" + family + "' is not among the families that fit these values: ",
                    "")));
  }

  private void writeJson(@Nullable FitReport report, List<Message> messages, PrintWriter out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("format").value(1);
    if (report != null) {
      report.writeFields(json);
    } else {
      json.name("fits").beginArray().endArray();
    }
    json.name("diagnostics").beginArray();
    for (Message message : messages) {
      json.beginObject().name("severity").value(message.severity).name("file").value(file);
      json.name("line").value(message.line).name("column").value(1);
      json.name("message").value(message.text).endObject();
    }
    json.endArray().endObject().flush();
    out.print('\n');
  }

  private void writePlots(FitReport report, Path folder) throws IOException {
    Path histogram = folder.resolve("histogram.svg");
    Path quantiles = folder.resolve("quantiles.svg");
    List<String> inputs = List.of(file);
    WholeFile.requireExpendable(quantiles, inputs);
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw new IOException(
          "cannot write the plots to " + folder + ": " + Sources.reason(failure), failure);
    }
    WholeFile.write(histogram, report.histogram().svg(640, 400), inputs);
    WholeFile.write(quantiles, report.quantiles().svg(640, 400), inputs);
  }
}
