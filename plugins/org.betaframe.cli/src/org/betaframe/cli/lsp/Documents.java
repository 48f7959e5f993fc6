package org.betaframe.cli.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.lang.ide.Completion;
import org.betaframe.lang.ide.Edit;
import org.betaframe.lang.ide.Folding;
import org.betaframe.lang.ide.Formatter;
import org.betaframe.lang.ide.Help;
import org.betaframe.lang.ide.LibraryCopies;
import org.betaframe.lang.ide.Outline;
import org.betaframe.lang.ide.References;
import org.betaframe.lang.ide.StudyWorkspace;
import org.betaframe.lang.ide.Subject;
import org.betaframe.lang.source.Document;
import org.betaframe.report.Digest;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.InputException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Answers the requests on a document. */
record Documents(OpenFiles files) implements TextDocumentService {
  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    files.set(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    String text = files.workspace().text(Protocol.path(uri));
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      Range range = change.getRange();
      text =
          range == null
              ? change.getText()
              : text.substring(0, Protocol.offset(text, range.getStart()))
                  + change.getText()
                  + text.substring(Protocol.offset(text, range.getEnd()));
    }
    files.set(uri, text);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.set(params.getTextDocument().getUri(), null);
  }

  /** The open text is what is analysed, but another study may read the file through a link. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    files.changedOnDisk(List.of());
  }

  /** Takes the texts now, and compiles them in the background. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, Function<Subject, T> work) {
    StudyWorkspace workspace = files.workspace();
    return CompletableFutures.computeAsync(
        request -> {
          try {
            return work.apply(
                workspace.open(Protocol.path(document.getUri()), request::isCanceled));
          } catch (InputException refusal) {
            throw new ResponseErrorException(
                new ResponseError(
                    ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()), null));
          }
        });
  }

  private <T> CompletableFuture<T> answerAt(
      TextDocumentPositionParams params, BiFunction<Subject, Integer, T> work) {
    return answer(
        params.getTextDocument(),
        subject ->
            work.apply(subject, Protocol.offset(subject.document().text(), params.getPosition())));
  }

  /** For what needs no compilation. */
  private <T> CompletableFuture<T> parsed(
      TextDocumentIdentifier document, Function<Document, T> work) {
    StudyWorkspace workspace = files.workspace();
    String file = Protocol.path(document.getUri());
    return CompletableFuture.supplyAsync(
        () -> work.apply(Document.parse(file, workspace.text(file))));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answerAt(
        params,
        (subject, offset) -> {
          Study known =
              files.analysed(subject.file()).map(last -> last.results().study()).orElse(null);
          List<CompletionItem> items = new ArrayList<>();
          Completion.at(subject, offset, known)
              .forEach(
                  proposal ->
                      items.add(Protocol.item(subject.document(), proposal, offset, items.size())));
          return Either.forRight(new CompletionList(true, items));
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answerAt(
        params,
        (subject, offset) ->
            Help.at(subject, offset)
                .map(
                    found ->
                        new Hover(
                            Protocol.markup(found.help()),
                            Protocol.range(subject.document(), found.location())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answerAt(
        params,
        (subject, offset) ->
            Either.forLeft(locations(subject, References.definition(subject, offset).stream())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answerAt(
        params,
        (subject, offset) -> {
          var skipped =
              References.definition(subject, offset)
                  .filter(unused -> !params.getContext().isIncludeDeclaration());
          return locations(
              subject,
              References.everywhere(subject, offset).stream()
                  .filter(place -> skipped.filter(place::equals).isEmpty()));
        });
  }

  private List<Location> locations(
      Subject subject, Stream<org.betaframe.study.input.Location> places) {
    return places
        .map(
            place ->
                new Location(
                    uri(place.file()), Protocol.range(subject.document(place.file()), place)))
        .toList();
  }

  private String uri(String file) {
    try {
      return Catalogue.isLibraryFile(file)
          ? LibraryCopies.of(file).toUri().toString()
          : files.uri(file);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answerAt(
        params,
        (subject, offset) ->
            edits(subject, References.rename(subject, offset, params.getNewName())));
  }

  private WorkspaceEdit edits(Subject subject, List<Edit> edits) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Edit edit : edits) {
      String file = edit.location().file();
      changes
          .computeIfAbsent(files.uri(file), uri -> new ArrayList<>())
          .add(Protocol.edit(subject.document(file), edit));
    }
    return new WorkspaceEdit(changes);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        subject -> {
          String text = subject.document().text();
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Fix fix :
              subject.fixes(
                  Protocol.offset(text, params.getRange().getStart()),
                  Protocol.offset(text, params.getRange().getEnd()))) {
            CodeAction action = new CodeAction(fix.title());
            action.setKind(CodeActionKind.QuickFix);
            action.setEdit(edits(subject, List.of(new Edit(fix.location(), fix.replacement()))));
            actions.add(Either.forRight(action));
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return parsed(
        params.getTextDocument(),
        document ->
            Outline.of(document).stream()
                .map(
                    each ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Protocol.symbol(document, each)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return parsed(
        params.getTextDocument(),
        document ->
            Folding.of(document).stream()
                .map(fold -> new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return parsed(
        params.getTextDocument(),
        document ->
            Edit.respacing(document, Formatter.format(document.text())).stream()
                .map(edit -> Protocol.edit(document, edit))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return parsed(params.getTextDocument(), Protocol::tokens);
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return parsed(
        params.getTextDocument(),
        document ->
            files.analysed(document.file()).map(last -> lenses(document, last)).orElse(List.of()));
  }

  private List<CodeLens> lenses(Document document, OpenFiles.Analysed last) {
    StudyWorkspace workspace = files.workspace();
    boolean stale =
        last.compilation().documents().stream()
                .anyMatch(old -> !old.text().equals(workspace.text(old.file())))
            || last.compilation().data().entrySet().stream()
                .anyMatch(old -> !old.getValue().equals(workspace.text(old.getKey())));
    var places = Outline.follow(last.compilation(), document.file(), document.text());
    List<CodeLens> lenses = new ArrayList<>();
    Digest.of(last.results())
        .forEach(
            (place, line) -> {
              Outline statement = places.get(place);
              if (statement != null) {
                lenses.add(
                    new CodeLens(
                        Protocol.range(document, statement.anchor()),
                        new Command(stale ? "(out of date) " + line : line, ""),
                        null));
              }
            });
    return lenses;
  }
}
