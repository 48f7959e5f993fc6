package org.betaframe.cli.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Speaks the Language Server Protocol on a pair of streams. */
public final class Server implements LanguageServer {
  private final OpenFiles files = new OpenFiles();
  private final Documents documents = new Documents(files);
  private final CompletableFuture<Void> exited = new CompletableFuture<>();
  private volatile boolean shutDown;
  private volatile boolean clientWatches;
  private @Nullable LanguageClient client;

  private Server() {}

  /** Serves until the client says "exit" or hangs up, and says whether it first shut down. */
  public static boolean serve(InputStream in, OutputStream out) {
    Server server = new Server();
    ExecutorService threads = Executors.newCachedThreadPool();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, Function.identity());
    server.client = launcher.getRemoteProxy();
    server.files.connect(launcher.getRemoteProxy());
    threads.execute(server.files::watch);
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> server.exitAfter(listening));
    server.exited.join();
    threads.shutdownNow();
    return server.shutDown;
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (ExecutionException | InterruptedException ended) {
      exit();
    }
  }

  @Override
  @SuppressWarnings("deprecation") // Many clients still give only the root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    List<String> folders =
        params.getWorkspaceFolders() != null
            ? params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList()
            : Stream.ofNullable(params.getRootUri()).toList();
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getWorkspace);
    clientWatches =
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    files.configure(
        folders,
        workspace
            .map(WorkspaceClientCapabilities::getCodeLens)
            .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false));
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setCompletionProvider(new CompletionOptions(false, List.of("(", "~")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(true);
    offered.setCodeActionProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setCodeLensProvider(new CodeLensOptions(false));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Protocol.legend(), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("Betaframe")));
  }

  /** A data file may have any name, and a folder that goes is reported without its files. */
  @Override
  public void initialized(InitializedParams params) {
    if (clientWatches && client != null) {
      List<FileSystemWatcher> watchers = List.of(new FileSystemWatcher(Either.forLeft("**/*")));
      var unused =
          client.registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration(
                          "betaframe-files",
                          "workspace/didChangeWatchedFiles",
                          new DidChangeWatchedFilesRegistrationOptions(watchers)))));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exited.complete(null);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Workspace(files);
  }

  private record Workspace(OpenFiles files) implements WorkspaceService {
    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
      files.changedOnDisk(
          params.getChanges().stream().map(change -> Protocol.path(change.getUri())).toList());
    }

    /** There are no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}
  }
}
