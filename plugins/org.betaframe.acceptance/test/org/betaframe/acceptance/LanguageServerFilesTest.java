package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The language server follows the files on the disk, however a client spells them. */
@Timeout(120)
class LanguageServerFilesTest {
  private static final String CHECK = "random S ~ normal(mean = 0, sd = 1) check c = limit(R - S)";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static void open(Editor editor, String uri, String text) {
    editor
        .server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "frame", 1, text)));
  }

  @Test
  void anAddressMayHaveRawBracketsAccentsAndLocalhost() throws Exception {
    write("ação [1] 5% a+b #2/r.frame", "let R = 3");
    String raw = folder + "/ação [1] 5% a+b #2/";
    try (Editor editor = new Editor(folder)) {
      editor.server.initialize(new InitializeParams()).get();
      for (String uri :
          List.of(
              "file://" + raw + "a.frame",
              "file:" + raw + "b.frame",
              "FILE://LocalHost" + raw + "c.frame",
              "file://" + folder + "/a%c3%a7%C3%A3o%20[1]%205%25 a%2Bb%20%232/d.frame")) {
        open(editor, uri, "import \"r.frame\" " + CHECK);
        assertThat(editor.next(uri).getMessage().getLeft()).as(uri).contains("β = 3.00");
      }
    }
  }

  @Test
  void aClientThatCanWatchIsAskedToAndANewImporterGivesAFragmentItsMeaning() throws Exception {
    InitializeParams start = new InitializeParams();
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
    start.setCapabilities(new ClientCapabilities(workspace, null, null));
    start.setWorkspaceFolders(List.of(new WorkspaceFolder("file://localhost" + folder, "all")));
    try (Editor editor = new Editor(folder)) {
      editor.server.initialize(start).get();
      editor.server.initialized(new InitializedParams());
      assertThat(editor.registered.take().getMethod()).isEqualTo("workspace/didChangeWatchedFiles");
      String uri = write("part.frame", CHECK).toUri().toString();
      open(editor, uri, CHECK);
      editor.await(uri, "unknown name 'R'");

      Path importer = write("whole.frame", "import \"part.frame\" let R = 3");
      editor
          .server
          .getWorkspaceService()
          .didChangeWatchedFiles(
              new DidChangeWatchedFilesParams(
                  List.of(new FileEvent(importer.toUri().toString(), FileChangeType.Created))));
      assertThat(editor.published.take().getDiagnostics()).isEmpty();
    }
  }

  @Test
  void importsAndDataAreFollowedThoughTheClientReportsNothing() throws Exception {
    Path part = write("lib/r.frame", "let R = 3");
    String uri = folder.resolve("a.frame").toUri().toString();
    try (Editor editor = new Editor(folder)) {
      editor.server.initialize(new InitializeParams()).get();
      editor.server.initialized(new InitializedParams());
      open(editor, uri, "import \"lib/r.frame\" " + CHECK);
      editor.await(uri, "β = 3.00");
      Files.writeString(part, "let R = 4");
      editor.await(uri, "β = 4.00");
      Files.move(folder.resolve("lib"), folder.resolve("gone"));
      editor.await(uri, "cannot read");
      Path data = write("x.csv", "x\n1\n1\n2\n3\n3\n");
      write("lib/r.frame", "random x ~ fitted(\"../x.csv\", family = normal) let R = mean(x)");
      editor.await(uri, "β = 2.00");
      Files.writeString(data, "x\n4\n4\n5\n6\n6\n");
      editor.await(uri, "β = 5.00");
      assertThat(editor.registered).isEmpty();
    }
  }
}
