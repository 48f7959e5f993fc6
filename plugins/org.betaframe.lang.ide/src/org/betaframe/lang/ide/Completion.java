package org.betaframe.lang.ide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.source.Definitions;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Sources;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.lang.syntax.Token;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Definition;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/** Proposes what may be typed at a cursor. It reads tokens, so the text need not compile. */
public final class Completion {
  private static final int MOST = 500;
  private static final List<String> COMPOUND_UNITS =
      List.of(
          "kN/m", "kN*m", "kN/m^2", "kN/m^3", "kN*m^2", "mm^2", "cm^2", "m^2", "mm^3", "cm^3",
          "m^3", "mm^4", "cm^4", "m^4");
  private static final Set<String> VALUES =
      Set.of("let", "sweep", "random", "material", "section", "output");

  /** What a proposal is. */
  public enum Sort {
    KEYWORD,
    NAME,
    ELEMENT,
    BUILT_IN,
    ARGUMENT,
    UNIT
  }

  /**
   * Text to put in place of the word that is being typed.
   *
   * @param offset where that word starts; it ends at the cursor
   * @param caret where in the text the cursor goes
   */
  public record Proposal(String label, Sort sort, int offset, String text, int caret, Help help) {}

  private final Subject subject;
  private final Site site;
  private final boolean called;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  private Completion(Subject subject, Site site, boolean called) {
    this.subject = subject;
    this.site = site;
    this.called = called;
    // The main file comes first, and its names shadow those of the library.
    subject.compilation().documents().stream()
        .flatMap(document -> Definitions.of(document).stream())
        .forEach(each -> definitions.putIfAbsent(each.name(), each));
  }

  /**
   * The best first.
   *
   * @param known the last study that compiled, which has the members of a grid; or null
   */
  public static List<Proposal> at(Subject subject, int offset, @Nullable Study known) {
    String text = subject.document().text();
    Site site = Site.of(text, offset).orElse(null);
    if (site == null) {
      return List.of();
    }
    Completion completion = new Completion(subject, site, text.startsWith("(", offset));
    completion.propose(Optional.ofNullable(subject.compilation().study()).orElse(known));
    String typed = text.substring(site.start(), offset);
    return completion.proposals.values().stream()
        .filter(proposal -> proposal.label.regionMatches(true, 0, typed, 0, typed.length()))
        .sorted(Comparator.comparing(proposal -> !proposal.label.startsWith(typed)))
        .limit(MOST)
        .toList();
  }

  private void propose(@Nullable Study study) {
    Keyword keyword = site.keyword().orElse(null);
    if (keyword == null
        || (site.onNewLine() && site.calls().isEmpty() && Statements.endsValue(site.previous()))) {
      Keyword.ALL.stream().filter(Keyword::opens).forEach(this::keyword);
      return;
    }
    Token previous = site.previous();
    Kind head = keyword.head();
    if (keyword.declares()
        && site.statement().size() <= (keyword.word().equals("scenario") ? 1 : 2)) {
      return;
    }
    if (previous.is(".")) {
      StudyCompiler.catalogue().entries(Kind.PROPERTY).forEach(this::builtIn);
    } else if (previous.is("as")) {
      units();
    } else if (head != null && site.isAtHead()) {
      definitions.values().stream()
          .filter(each -> StudyCompiler.catalogue().find(head, each.makes()).isPresent())
          .forEach(
              each ->
                  add(
                      each.name(),
                      Sort.NAME,
                      each.function() && !called ? "()" : "",
                      Help.of(each)));
      StudyCompiler.catalogue().entries(head).forEach(this::builtIn);
    } else if (Statements.endsValue(previous)) {
      if (previous.kind() == Token.Kind.NUMBER) {
        units();
      }
      if (site.calls().isEmpty()) {
        keyword.clauses().stream()
            .filter(word -> site.statement().stream().noneMatch(token -> token.is(word)))
            .forEach(word -> Keyword.find(word).ifPresent(this::keyword));
      }
    } else if (keyword.word().equals("import")) {
      StudyCompiler.catalogue()
          .files()
          .forEach(file -> add('"' + file + '"', Sort.NAME, "", new Help(file, List.of())));
    } else {
      value(keyword, study);
    }
  }

  private void value(Keyword keyword, @Nullable Study study) {
    String clause =
        site.statement().stream()
            .filter(token -> keyword.clauses().stream().anyMatch(token::is))
            .map(Token::value)
            .reduce((a, b) -> b)
            .orElse("");
    switch (site.calls().isEmpty() ? keyword.word() + " " + clause : "") {
      case "scenario extends", "analysis on" -> names(Set.of("scenario"));
      case "target for" -> names(Set.of("check"));
      case "analysis for" -> names(Set.of("check", "output"));
      case "assign " -> names(Set.of("section"));
      case "scenario for", "title " -> {}
      default ->
          expression(
              study,
              (!clause.isEmpty() && !clause.equals("by"))
                  || Set.of("remove ", "settle ").contains(keyword.word() + " " + clause));
    }
  }

  private void expression(@Nullable Study study, boolean selector) {
    if (!site.calls().isEmpty() && (site.previous().is("(") || site.previous().is(","))) {
      Site.Call call = site.calls().get(site.calls().size() - 1);
      Definition own = definitions.get(call.name);
      if (own != null) {
        own.parameters().stream()
            .skip(call.position)
            .filter(each -> !call.named.contains(each.name()))
            .forEach(each -> add(each.name(), Sort.ARGUMENT, " = ", Help.of(own, each)));
      }
      site.entry(call)
          .ifPresent(
              entry ->
                  entry.parameters().stream()
                      .skip(call.position)
                      .filter(
                          each ->
                              !call.named.contains(each.name())
                                  && each.presence() != Parameter.Presence.REPEATED)
                      .forEach(
                          each -> add(each.name(), Sort.ARGUMENT, " = ", Help.of(entry, each))));
    }
    Parameter parameter = site.parameter().orElse(null);
    if (parameter != null && parameter.type() instanceof Type.Choice choice) {
      choice
          .words()
          .forEach(word -> add(word, Sort.BUILT_IN, "", new Help(word, List.of(parameter.help()))));
      return;
    }
    locals();
    if (selector && site.calls().isEmpty()) {
      StudyCompiler.catalogue().entries(Kind.SELECTOR).forEach(this::builtIn);
    }
    if (selector
        ? parameter == null
        : parameter != null && MemberOrNode.class.isAssignableFrom(parameter.type().wanted())) {
      elements(study);
    }
    names(VALUES);
    StudyCompiler.catalogue().functions().forEach(this::builtIn);
    names(Set.of("check", "scenario", "analysis"));
    elements(study);
  }

  /** A function's parameters, the element of the scenario around, and {@code it}. */
  private void locals() {
    List<Token> statement = site.statement();
    if (statement.get(0).is("let") && statement.size() > 2 && statement.get(2).is("(")) {
      statement.stream()
          .skip(3)
          .takeWhile(token -> !token.is(")"))
          .filter(token -> token.kind() != Token.Kind.SIGN)
          .forEach(token -> local(token.value(), "A parameter."));
    } else if (Stream.of("check", "load", "output", "observe", "random")
            .anyMatch(statement.get(0)::is)
        && statement.stream().noneMatch(token -> token.is("on"))) {
      local("it", "Each element after 'on' in turn.");
    } else if (statement.get(0).is("correlate")
        && statement.stream().anyMatch(token -> token.is("="))) {
      local("distance", "Between the middles of the two elements whose variables are correlated.");
    }
    List<Token> tokens = Statements.visible(subject.document().text().substring(0, site.start()));
    for (int i = tokens.size() - 1; i > 1 && !tokens.get(i).is("}"); i--) {
      if (tokens.get(i).is("of") && tokens.get(i - 2).is("for")) {
        local(tokens.get(i - 1).value(), "The element of this scenario.");
      }
    }
  }

  private void local(String name, String help) {
    add(name, Sort.NAME, "", new Help(name, List.of(help)));
  }

  private void names(Set<String> keywords) {
    for (Document document : subject.compilation().documents()) {
      String text = document.text();
      List<Token> tokens = Statements.visible(text);
      for (int i = 0; i + 1 < tokens.size(); i = next(document, tokens, i)) {
        Token name = tokens.get(i + 1);
        if (keywords.contains(tokens.get(i).value())
            && Statements.starts(text, tokens, i)
            && name.kind() != Token.Kind.SIGN) {
          int from = tokens.get(i).offset();
          String line =
              text.substring(from, Math.min(text.length(), from + 200))
                  .lines()
                  .findFirst()
                  .orElse("");
          Definition own = VALUES.containsAll(keywords) ? definitions.get(name.value()) : null;
          add(
              name.value(),
              keywords.contains("node") ? Sort.ELEMENT : Sort.NAME,
              "",
              own == null || own.help().isEmpty() ? new Help(line, List.of()) : Help.of(own));
        }
      }
    }
  }

  /** The token after this one; past the steps of a let, unless the cursor is in that let. */
  private int next(Document document, List<Token> tokens, int index) {
    if (!tokens.get(index).is("where") || !tokens.get(index + 1).is("{")) {
      return index + 1;
    }
    int end = index + 1;
    for (int depth = 1; depth > 0 && end + 1 < tokens.size(); ) {
      end++;
      depth += tokens.get(end).is("{") ? 1 : tokens.get(end).is("}") ? -1 : 0;
    }
    int start = index;
    while (start > 0 && !Statements.starts(document.text(), tokens, start)) {
      start--;
    }
    boolean inside =
        document.file().equals(subject.file())
            && tokens.get(start).offset() < site.start()
            && (site.start() <= tokens.get(end).offset() || !tokens.get(end).is("}"));
    return inside ? index + 1 : end;
  }

  private void elements(@Nullable Study study) {
    names(Set.of("node", "member"));
    Study framed = study == null ? withoutThisStatement() : study;
    if (framed != null) {
      Structure structure = framed.cases().get(0).structure();
      Stream.<MemberOrNode>concat(structure.members().stream(), structure.nodes().stream())
          .forEach(
              element ->
                  add(
                      element.name(),
                      Sort.ELEMENT,
                      "",
                      new Help(element.name(), List.of(element.describe()))));
    }
  }

  private @Nullable Study withoutThisStatement() {
    String text = subject.document().text();
    int end = text.indexOf('\n', site.start());
    String rest =
        text.substring(0, site.statement().get(0).offset()) + (end < 0 ? "" : text.substring(end));
    Sources sources =
        file -> file.equals(subject.file()) ? rest : subject.workspace().sources().read(file);
    return StudyCompiler.compile(subject.root(), sources, Map.of()).study();
  }

  /** Those that the argument takes come first. */
  private void units() {
    Location nowhere = Location.startOf("");
    Parameter parameter = site.parameter().orElse(null);
    Stream.concat(
            COMPOUND_UNITS.stream().map(spelling -> Literals.unit(spelling, nowhere)),
            Units.all().stream())
        .sorted(
            Comparator.comparing(
                unit ->
                    parameter != null && parameter.type().objection(Quantity.of(1, unit)) != null))
        .forEach(unit -> add(unit.symbol(), Sort.UNIT, "", Help.of(unit)));
  }

  private void keyword(Keyword keyword) {
    add(keyword.word(), Sort.KEYWORD, keyword.word().equals("grid") ? "()" : " ", Help.of(keyword));
  }

  private void builtIn(Entry entry) {
    boolean bare = called || entry.kind() == Kind.SELECTOR || !entry.signature().contains("(");
    add(entry.name(), Sort.BUILT_IN, bare ? "" : "()", Help.of(entry));
  }

  private void add(String label, Sort sort, String tail, Help help) {
    String text = label + tail;
    proposals.putIfAbsent(
        text,
        new Proposal(
            label, sort, site.start(), text, text.length() - (tail.equals("()") ? 1 : 0), help));
  }
}
