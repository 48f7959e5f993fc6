package org.betaframe.cli.lsp;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Readings;
import org.betaframe.lang.ide.StudyWorkspace;
import org.betaframe.lang.ide.Subject;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.Remarks;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Results;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The texts that a client has open, and their diagnostics and results, which follow each change.
 */
final class OpenFiles {
  private static final int PAUSE_MILLIS = 200;
  private static final int WATCH_MILLIS = 1000;
  private static final int DEEPEST_FOLDER = 8;

  /** The results of a file, and the text that they came from. */
  record Analysed(Compilation compilation, Results results) {}

  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Map<String, String> uris = new ConcurrentHashMap<>();
  private final Map<String, Analysed> analysed = new ConcurrentHashMap<>();
  private final Map<String, Readings> readings = new ConcurrentHashMap<>();
  private final List<File> folders = new CopyOnWriteArrayList<>();
  private final AtomicLong revision = new AtomicLong();
  private final Set<String> outdated = ConcurrentHashMap.newKeySet();
  private final Executor worker =
      CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  private @Nullable LanguageClient client;
  private boolean refreshesLenses;

  void connect(LanguageClient remote) {
    client = remote;
  }

  void configure(List<String> folderUris, boolean lenses) {
    folderUris.stream()
        .map(uri -> new File(Protocol.path(uri)))
        .filter(File::isAbsolute)
        .forEach(folders::add);
    refreshesLenses = lenses;
  }

  /** Null closes it. */
  void set(String uri, @Nullable String text) {
    String file = Protocol.path(uri);
    uris.put(file, uri);
    texts.compute(file, (key, old) -> text);
    if (text == null) {
      analysed.remove(file);
      readings.remove(file);
      publish(file, List.of());
    }
    restart(reachedBy(List.of(file)).toList());
  }

  /** Takes a client's word that these files changed, and looks for itself which others did. */
  void changedOnDisk(List<String> files) {
    List<String> stale =
        Stream.concat(
                reachedBy(files),
                readings.entrySet().stream()
                    .filter(each -> each.getValue().haveChanged())
                    .map(Map.Entry::getKey))
            .toList();
    if (!stale.isEmpty()) {
      restart(stale);
    }
  }

  /** Until it is interrupted. A client may watch nothing, or only the folders of its workspace. */
  void watch() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
      changedOnDisk(List.of());
    }
  }

  /** The open studies that read one of these files, or that one of them imports. */
  private Stream<String> reachedBy(List<String> files) {
    StudyWorkspace workspace = workspace();
    return files.stream()
        .flatMap(
            file ->
                texts.keySet().stream()
                    .filter(
                        open ->
                            workspace.closure(open).contains(file)
                                || ((file.endsWith(".frame") || texts.containsKey(file))
                                    && workspace.closure(file).contains(open))));
  }

  /** Checks and analyses these open studies, once typing pauses. */
  private void restart(List<String> studies) {
    studies.forEach(readings::remove);
    outdated.addAll(studies);
    long mine = revision.incrementAndGet();
    worker.execute(() -> refresh(() -> revision.get() != mine));
  }

  private synchronized void refresh(BooleanSupplier superseded) {
    for (String file : List.copyOf(outdated)) {
      if (superseded.getAsBoolean()) {
        return;
      }
      outdated.remove(file);
      try {
        if (texts.containsKey(file)) {
          analyse(file, superseded);
          if (refreshesLenses) {
            var unused = Objects.requireNonNull(client).refreshCodeLenses();
          }
        }
      } catch (CancellationException typedOn) {
        // The change that stopped it starts it again.
        outdated.add(file);
      } catch (RuntimeException fault) {
        Objects.requireNonNull(client)
            .showMessage(
                new MessageParams(
                    MessageType.Error,
                    "Betaframe failed on " + file + "; please report this: " + fault));
      }
    }
  }

  private void analyse(String file, BooleanSupplier superseded) {
    Readings disk = new Readings();
    readings.put(file, disk);
    Subject subject = workspace(disk).open(file, superseded);
    disk.narrowTo(subject);
    Document document = subject.document();
    Study study = subject.compilation().study();
    List<Diagnostic> found = new ArrayList<>(subject.diagnostics());
    publish(file, found.stream().map(each -> Protocol.diagnostic(document, each)).toList());
    if (study == null || subject.isEmpty()) {
      return;
    }
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return superseded.getAsBoolean();
          }
        };
    Results results =
        StudyRunner.onAllCores().withLongWork(false).run(subject.compilation(), monitor);
    analysed.put(file, new Analysed(subject.compilation(), results));
    found.addAll(subject.isFragment() ? List.of() : subject.placed(Remarks.of(results)));
    if (!superseded.getAsBoolean() || !outdated.contains(file)) {
      publish(
          file,
          texts.containsKey(file)
              ? found.stream().map(each -> Protocol.diagnostic(document, each)).toList()
              : List.of());
    }
  }

  private void publish(String file, List<org.eclipse.lsp4j.Diagnostic> diagnostics) {
    Objects.requireNonNull(client)
        .publishDiagnostics(new PublishDiagnosticsParams(uri(file), diagnostics));
  }

  /** As the client wrote it, if it has the file open. */
  String uri(String file) {
    return Objects.requireNonNullElseGet(uris.get(file), () -> Path.of(file).toUri().toString());
  }

  Optional<Analysed> analysed(String file) {
    return Optional.ofNullable(analysed.get(file));
  }

  /** The files as they are at this moment. */
  StudyWorkspace workspace() {
    return workspace(Sources.DISK);
  }

  private StudyWorkspace workspace(Sources disk) {
    Map<String, String> now = Map.copyOf(texts);
    return new StudyWorkspace(
        Sources.withText(now, disk),
        () ->
            Stream.concat(
                    now.keySet().stream(),
                    folders.stream().flatMap(folder -> studies(folder, DEEPEST_FOLDER)))
                .distinct()
                .toList());
  }

  private static Stream<String> studies(File folder, int depth) {
    File[] children =
        depth == 0 ? null : folder.listFiles(child -> !child.getName().startsWith("."));
    return children == null
        ? Stream.of()
        : Stream.of(children)
            .flatMap(
                child ->
                    child.getName().endsWith(".frame")
                        ? Stream.of(child.getPath())
                        : studies(child, depth - 1));
  }
}
