package org.betaframe.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.lang.ide.Colouring;
import org.betaframe.lang.ide.Completion;
import org.betaframe.lang.ide.Edit;
import org.betaframe.lang.ide.Help;
import org.betaframe.lang.ide.Outline;
import org.betaframe.lang.source.Document;
import org.betaframe.study.input.Location;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Translates between our terms and those of the protocol. */
final class Protocol {
  private static final List<Colouring.Style> STYLES = List.of(Colouring.Style.values());

  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");

  private Protocol() {}

  /**
   * A document that is no file, such as an unsaved one, is known by its address. Editors differ in
   * what they escape, so all that is not an escape stands for itself.
   */
  static String path(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return uri;
    }
    String host = Objects.requireNonNullElse(parts.group(1), "");
    String path =
        URLDecoder.decode(
            parts.group(2).replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    try {
      return (host.isEmpty() || host.equalsIgnoreCase("localhost")
              ? new File(new URI("file", "", path, null)).toPath()
              : Path.of(new URI("file", host, path, null)))
          .normalize()
          .toString();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return uri;
    }
  }

  /** A position beyond the end of its line or of the text stands for that end. */
  static int offset(String text, Position position) {
    Matcher breaks = Pattern.compile("\r\n?|\n").matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      if (!breaks.find()) {
        return text.length();
      }
      start = breaks.end();
    }
    return start
        + Math.max(
            0,
            Math.min(
                position.getCharacter(), (breaks.find() ? breaks.start() : text.length()) - start));
  }

  static Range range(Document document, Location place) {
    Location end = document.locate(place.offset() + place.length(), 0);
    return new Range(
        new Position(place.line() - 1, place.column() - 1),
        new Position(end.line() - 1, end.column() - 1));
  }

  static Diagnostic diagnostic(Document document, org.betaframe.study.input.Diagnostic found) {
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        range(document, found.location()), found.message(), severity, "betaframe");
  }

  static TextEdit edit(Document document, Edit edit) {
    return new TextEdit(range(document, edit.location()), edit.replacement());
  }

  static MarkupContent markup(Help help) {
    return new MarkupContent(MarkupKind.PLAINTEXT, help.plain());
  }

  static CompletionItem item(
      Document document, Completion.Proposal proposal, int cursor, int rank) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setKind(
        switch (proposal.sort()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case NAME -> CompletionItemKind.Variable;
          case ELEMENT -> CompletionItemKind.Constant;
          case BUILT_IN -> CompletionItemKind.Function;
          case ARGUMENT -> CompletionItemKind.Property;
          case UNIT -> CompletionItemKind.Unit;
        });
    item.setDocumentation(markup(proposal.help()));
    item.setSortText(Integer.toString(10_000 + rank));
    Range word = range(document, document.locate(proposal.offset(), cursor - proposal.offset()));
    item.setTextEdit(
        Either.forLeft(new TextEdit(word, proposal.text().substring(0, proposal.caret()))));
    return item;
  }

  static DocumentSymbol symbol(Document document, Outline statement) {
    SymbolKind kind =
        switch (statement.keyword()) {
          case "scenario" -> SymbolKind.Namespace;
          case "check", "analysis" -> SymbolKind.Function;
          case "let" -> SymbolKind.Constant;
          default -> statement.name().isEmpty() ? SymbolKind.Event : SymbolKind.Variable;
        };
    DocumentSymbol symbol =
        new DocumentSymbol(
            (statement.keyword() + " " + statement.name()).strip(),
            kind,
            range(document, statement.whole()),
            range(document, statement.anchor()),
            statement.detail());
    symbol.setChildren(
        statement.children().stream().map(child -> symbol(document, child)).toList());
    return symbol;
  }

  /** In the order of {@link Colouring.Style}. */
  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        List.of(
            "keyword", "variable", "function", "parameter", "number", "type", "string", "comment"),
        List.of());
  }

  /** A token may not cross lines, so a comment gives one for each. */
  static SemanticTokens tokens(Document document) {
    List<Integer> data = new ArrayList<>();
    Location last = Location.startOf(document.file());
    Matcher pieces = Pattern.compile("[^\r\n]+").matcher(document.text());
    for (Colouring.Span span : Colouring.of(document.text())) {
      pieces.region(span.offset(), span.offset() + span.length());
      while (pieces.find()) {
        Location at = document.locate(pieces.start(), pieces.end() - pieces.start());
        data.addAll(
            List.of(
                at.line() - last.line(),
                at.column() - (at.line() == last.line() ? last.column() : 1),
                at.length(),
                STYLES.indexOf(span.style()),
                0));
        last = at;
      }
    }
    return new SemanticTokens(data);
  }
}
