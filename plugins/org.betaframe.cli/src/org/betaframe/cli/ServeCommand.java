package org.betaframe.cli;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.source.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** One warm engine for many commands. It ends with its input or its parent, even during a run. */
@Command(
    name = "serve",
    description =
        "Answers commands that come as lines of JSON on standard input, for the Python package.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
  /** The texts stand in for the files of their names. */
  private record Request(@Nullable List<String> arguments, @Nullable Map<String, String> texts) {}

  private record Reply(int exit, String out, String err) {}

  /** These would take the standard streams for themselves. */
  private static final List<String> REFUSED = List.of("serve", "lsp");

  @Spec private CommandSpec command;

  private final Gson gson = new Gson();
  private final StudyRunner runner = StudyRunner.onAllCores().caching();

  @Override
  public Integer call() throws InterruptedException {
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    Thread listener =
        new Thread(
            () -> {
              try {
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(requests::add);
              } finally {
                System.exit(ExitCode.DONE);
              }
            },
            "Betaframe requests");
    listener.setDaemon(true);
    listener.start();
    // A copy of the parent, as after a fork, could keep the input open.
    ProcessHandle.current()
        .parent()
        .ifPresent(
            parent -> {
              var unused = parent.onExit().thenRun(() -> System.exit(ExitCode.DONE));
            });
    PrintWriter out = command.commandLine().getOut();
    while (!out.checkError()) {
      out.print(gson.toJson(answer(requests.take())) + "\n");
    }
    return ExitCode.DONE;
  }

  private Reply answer(String line) {
    Request request;
    try {
      request = gson.fromJson(line, Request.class);
    } catch (JsonParseException malformed) {
      request = null;
    }
    List<String> arguments = request == null ? null : request.arguments;
    Map<String, String> texts = request == null || request.texts == null ? Map.of() : request.texts;
    if (arguments == null
        || arguments.isEmpty()
        || Stream.concat(arguments.stream(), texts.values().stream()).anyMatch(Objects::isNull)
        || REFUSED.contains(arguments.get(0))) {
      return new Reply(
          ExitCode.BAD_INPUT,
          "",
          "betaframe: error: a request is one line such as {\"arguments\": [\"run\", \"a.frame\"]}\n");
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            arguments.toArray(String[]::new),
            new Workplace(Sources.withText(texts), runner),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Reply(exit, out.toString(), err.toString());
  }
}
