package org.betaframe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It prints UTF-8 in every locale, and never a stack trace. */
@Command(
    name = "betaframe",
    description = "Structural reliability of frames.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    footer = {
      "",
      "Exit codes: 0 done; 1 a target is missed; 2 bad input; 3 no answer.",
      "'betaframe ide' opens the workbench."
    })
public final class Main {
  final Workplace workplace;

  private Main(Workplace workplace) {
    this.workplace = workplace;
  }

  /** Gives the release to {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    static String number() {
      return Objects.requireNonNullElse(
          Main.class.getPackage().getImplementationVersion(), "unreleased");
    }

    @Override
    public String[] getVersion() {
      return new String[] {"Betaframe " + number()};
    }
  }

  public static void main(String[] arguments) {
    // Charts use AWT only to measure text, which must not need a display.
    System.setProperty("java.awt.headless", "true");
    // Xtext takes longer to start than picocli and the catalogue, and another core is usually idle.
    Thread starter = new Thread(StudyCompiler::startParser, "Betaframe start-up");
    starter.setDaemon(true);
    starter.start();
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    System.exit(run(arguments, out, err));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16));
  }

  /** Runs one command and gives its exit code. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    return run(arguments, new Workplace(Sources.DISK, StudyRunner.onAllCores()), out, err);
  }

  static int run(String[] arguments, Workplace workplace, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main(workplace));
    // Describing a command to picocli takes time, so the others are left out once one is named.
    List<Class<?>> named =
        Commands.ALL.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    (named.isEmpty() ? Commands.ALL : named).forEach(line::addSubcommand);
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, err));
    int code;
    try {
      code = line.execute(arguments);
    } catch (Error failure) {
      // Left to Java, it would end in 1, which means a missed target.
      code = fail(failure, err);
    }
    if (out.checkError()) {
      err.println(
          "betaframe: error: standard output was closed or is full, so not all was written");
      code = ExitCode.BAD_INPUT;
    }
    err.flush();
    return code;
  }

  private static int fail(Throwable failure, PrintWriter err) {
    if (failure instanceof OutOfMemoryError) {
      err.println(
          "betaframe: error: the study does not fit in memory; allow more with JAVA_OPTS=-Xmx4g, or use fewer cases");
    } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      err.println("betaframe: error: " + TextTable.printable(String.valueOf(failure.getMessage())));
    } else {
      StackTraceElement[] trace = failure.getStackTrace();
      err.println(
          "betaframe: internal error, please report it with the study: "
              + failure
              + (trace.length == 0 ? "" : " in " + trace[0]));
      return ExitCode.NO_ANSWER;
    }
    return ExitCode.BAD_INPUT;
  }
}
