package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Speaks to {@code betaframe lsp} as an editor does. */
@Timeout(120)
class LanguageServerTest {
  @Test
  void anEditorGetsBetaErrorsAndEveryService(@TempDir Path folder) throws Exception {
    Path loads =
        Files.writeString(
            folder.resolve("loads.frame"), "random Load ~ normal(mean = 2 kN, sd = 1 kN)\n");
    String uri = folder.resolve("a study.frame").toUri().toString();
    String text = "import \"loads.frame\"\r\ncheck c = limit(4 kN-Load)\r\ntarget 3\r\n";
    try (Editor editor = new Editor(folder)) {
      LanguageServer server = editor.server;
      assertThat(
              server
                  .initialize(new InitializeParams())
                  .get()
                  .getCapabilities()
                  .getHoverProvider()
                  .getLeft())
          .isTrue();
      var service = server.getTextDocumentService();
      var document = new TextDocumentIdentifier(uri);
      Position onLoad = new Position(1, 23);

      service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "frame", 1, text)));
      Diagnostic beta = editor.next(uri);
      assertThat(beta.getMessage().getLeft()).startsWith("c: β = 2.00, target 3.0");
      assertThat(beta.getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
      assertThat(beta.getRange().getStart()).isEqualTo(new Position(1, 6));
      assertThat(
              service
                  .hover(new HoverParams(document, onLoad))
                  .get()
                  .getContents()
                  .getRight()
                  .getValue())
          .contains("Mean 2 kN");
      assertThat(
              service
                  .completion(new CompletionParams(document, onLoad))
                  .get()
                  .getRight()
                  .getItems()
                  .get(0)
                  .getLabel())
          .isEqualTo("Load");
      assertThat(
              service
                  .definition(new DefinitionParams(document, onLoad))
                  .get()
                  .getLeft()
                  .get(0)
                  .getUri())
          .isEqualTo(loads.toUri().toString());
      assertThat(
              service
                  .references(new ReferenceParams(document, onLoad, new ReferenceContext(true)))
                  .get())
          .hasSize(2);
      assertThat(service.rename(new RenameParams(document, onLoad, "S")).get().getChanges())
          .containsOnlyKeys(uri, loads.toUri().toString());
      assertThatThrownBy(() -> service.rename(new RenameParams(document, onLoad, "on")).get())
          .hasMessageContaining("keyword");
      assertThat(service.documentSymbol(new DocumentSymbolParams(document)).get())
          .extracting(symbol -> symbol.getRight().getName())
          .containsExactly("import", "check c", "target");
      assertThat(
              service
                  .formatting(
                      new DocumentFormattingParams(document, new FormattingOptions(2, true)))
                  .get())
          .extracting(TextEdit::getNewText)
          .containsExactly(" ", " ");
      assertThat(service.semanticTokensFull(new SemanticTokensParams(document)).get().getData())
          .startsWith(0, 0, 6, 0, 0);

      service.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, 2),
              List.of(new TextDocumentContentChangeEvent(text.replace("Load", "Laod")))));
      Diagnostic error = editor.next(uri);
      assertThat(error.getMessage().getLeft()).contains("did you mean 'Load'");
      assertThat(
              service
                  .codeAction(
                      new CodeActionParams(
                          document, error.getRange(), new CodeActionContext(List.of(error))))
                  .get()
                  .get(0)
                  .getRight()
                  .getEdit()
                  .getChanges()
                  .get(uri))
          .containsExactly(
              new TextEdit(new Range(new Position(1, 21), new Position(1, 25)), "Load"));
      assertThat(
              service.codeLens(new CodeLensParams(document)).get().get(0).getCommand().getTitle())
          .startsWith("(out of date) β = 2.00");

      server.shutdown().get();
      server.exit();
      assertThat(editor.process.waitFor()).isZero();
      assertThat(folder.resolve("errors")).isEmptyFile();
    }
  }
}
