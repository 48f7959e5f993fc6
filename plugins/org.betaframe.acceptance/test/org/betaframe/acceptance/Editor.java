package org.betaframe.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Starts {@code betaframe lsp} as a process, and takes down what it sends. */
final class Editor implements LanguageClient, AutoCloseable {
  final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  final BlockingQueue<Registration> registered = new LinkedBlockingQueue<>();
  final Process process;
  final LanguageServer server;

  /** Standard error goes to the file "errors" in the folder. */
  Editor(Path folder) throws IOException {
    process =
        Separate.process(Separate.THIS_JAVA, folder, "lsp")
            .redirectError(folder.resolve("errors").toFile())
            .start();
    var launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  Diagnostic next(String uri) throws InterruptedException {
    return await(uri, "");
  }

  /** Waits for a diagnostic of a document that holds these words. */
  Diagnostic await(String uri, String words) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.take();
      for (Diagnostic found : next.getDiagnostics()) {
        if (next.getUri().equals(uri) && found.getMessage().getLeft().contains(words)) {
          return found;
        }
      }
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    registered.addAll(params.getRegistrations());
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() {
    process.destroy();
  }
}
