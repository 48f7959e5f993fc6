package org.betaframe.lang.ide;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.Local;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.source.Definitions;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Syntax;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.lang.syntax.Token;
import org.betaframe.study.catalogue.Definition;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.SpaceVector;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.betaframe.study.variable.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a hover shows. All of it is plain text.
 *
 * @param heading a line of code
 */
public record Help(String heading, List<String> paragraphs) {
  private static final int LISTED = 12;

  /** The help for the word at an offset, with that word's place. */
  public record Hover(Location location, Help help) {}

  public static Optional<Hover> at(Subject subject, int offset) {
    return subject
        .occurrenceAt(offset)
        .map(name -> new Hover(name.location(), of(subject, name)))
        .or(() -> ofToken(subject.document(), offset));
  }

  /**
   * What the text alone tells of a word, while its study is still being compiled: the line that
   * declares it, if only one does, or else the help of its keyword.
   */
  public static Optional<Help> whileCompiling(String text, int offset) {
    int start = text.lastIndexOf('\n', offset) + 1;
    return Statements.visible(text.substring(start).lines().findFirst().orElse("")).stream()
        .filter(
            token ->
                token.kind() != Token.Kind.SIGN
                    && start + token.offset() <= offset
                    && offset < start + token.end())
        .findFirst()
        .flatMap(
            word ->
                word.kind() == Token.Kind.KEYWORD
                    ? Keyword.find(word.value()).map(Help::of)
                    : Optional.of(declaration(text, word.value())));
  }

  private static Help declaration(String text, String name) {
    String keywords =
        Keyword.ALL.stream().filter(Keyword::declares).map(Keyword::word).collect(joining("|"));
    List<String> lines =
        text.lines()
            .filter(line -> line.contains(name))
            .map(
                Pattern.compile("\\b(" + keywords + ")\\s+" + Pattern.quote(name) + "\\s*[=~(].*")
                    ::matcher)
            .flatMap(found -> found.results().map(MatchResult::group))
            .limit(2)
            .toList();
    return new Help(
        lines.size() == 1 ? lines.get(0) : name, List.of("The study is still being compiled."));
  }

  private static Optional<Hover> ofToken(Document document, int offset) {
    for (Token token : Statements.visible(document.text())) {
      if (token.offset() <= offset && offset < token.end()) {
        Location place = document.locate(token);
        Optional<Help> help =
            switch (token.kind()) {
              case KEYWORD -> Keyword.find(token.value()).map(Help::of);
              case UNIT -> unit(token.value(), place);
              default -> Optional.empty();
            };
        return help.map(found -> new Hover(place, found));
      }
    }
    return Optional.empty();
  }

  private static Optional<Help> unit(String spelling, Location place) {
    try {
      return Optional.of(of(Literals.unit(spelling, place)));
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  static Help of(Keyword keyword) {
    return new Help(keyword.form(), List.of(keyword.help()));
  }

  static Help of(Unit unit) {
    String base =
        (Figures.significant(unit.factor(), 7) + " " + unit.dimension().baseUnit().symbol())
            .strip();
    return new Help(
        "1 " + unit.symbol() + " = " + base,
        List.of("The unit of " + unit.dimension().describe() + "."));
  }

  static Help of(Entry entry) {
    return new Help(
        entry.signature(),
        Stream.concat(Stream.of(entry.help()), entry.parameters().stream().map(Help::describe))
            .toList());
  }

  static Help of(Entry entry, Parameter parameter) {
    return new Help(entry.signature(), List.of(describe(parameter)));
  }

  static Help of(Definition definition) {
    return new Help(
        definition.signature(),
        Stream.concat(
                Stream.of(definition.help()), definition.parameters().stream().map(Help::describe))
            .filter(paragraph -> !paragraph.isEmpty())
            .toList());
  }

  static Help of(Definition definition, Definition.Formal parameter) {
    return new Help(
        definition.signature(),
        parameter.help().isEmpty() ? List.of() : List.of(describe(parameter)));
  }

  private static String describe(Definition.Formal parameter) {
    return parameter.help().isEmpty() ? "" : parameter.name() + ": " + parameter.help() + ".";
  }

  /** The last statement of a file that starts at or before an offset. A file may have thousands. */
  private static Statement statementAt(Document home, int offset) {
    List<Statement> statements = home.root().getStatements();
    int low = 0;
    for (int high = statements.size(); high - low > 1; ) {
      int middle = (low + high) / 2;
      if (home.locate(statements.get(middle)).offset() <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return statements.get(low);
  }

  private static @Nullable EObject declarationAt(Statement statement, Location name) {
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(statement)); all.hasNext(); ) {
      EObject each = all.next();
      if ((each instanceof Declaration || each instanceof Local)
          && Syntax.nameOf(each).equals(name)) {
        return each;
      }
    }
    return null;
  }

  private static String describe(Parameter parameter) {
    return parameter.name() + ": " + parameter.help() + " (" + parameter.type().describe() + ").";
  }

  private static Help of(Subject subject, Occurrence name) {
    Entry entry = name.entry();
    Parameter parameter = name.parameter();
    if (entry != null && parameter != null) {
      return of(entry, parameter);
    }
    List<String> paragraphs = new ArrayList<>();
    Variable variable = name.variable();
    Value value = name.value();
    if (variable != null) {
      paragraphs.addAll(statistics(variable));
    } else if (value != null && (entry == null || entry.kind().isExpression())) {
      paragraphs.add("= " + write(value));
    }
    if (entry != null) {
      paragraphs.addAll(of(entry).paragraphs);
      return new Help(entry.signature(), paragraphs);
    }
    Location declared = name.declaration();
    if (declared == null) {
      return new Help(name.name(), paragraphs);
    }
    Document home = subject.document(declared.file());
    Statement around = statementAt(home, declared.offset());
    EObject source = declarationAt(around, declared);
    if (source instanceof Local
        && source.eContainer() instanceof LetStatement function
        && function.getName() != null) {
      Definition definition = Definitions.of(function);
      for (Definition.Formal formal : definition.parameters()) {
        if (formal.name().equals(name.name())) {
          return of(definition, formal);
        }
      }
    }
    Definition definition = source instanceof Declaration own ? Definitions.of(own) : null;
    if (definition != null) {
      paragraphs.addAll(of(definition).paragraphs);
    }
    Optional<Outline> statement =
        Outline.at(List.of(Outline.of(home, around)), declared.offset())
            .filter(item -> item.anchor().equals(declared));
    statement.flatMap(item -> comment(home, item.whole())).ifPresent(paragraphs::add);
    if (!declared.file().equals(subject.file())) {
      paragraphs.add("From " + new File(declared.file()).getName() + ".");
    }
    if (definition != null && definition.function() && !definition.help().isEmpty()) {
      return new Help(definition.signature(), paragraphs);
    }
    return new Help(
        statement
            .map(
                item ->
                    (item.keyword()
                            + " "
                            + item.name()
                            + (item.detail().startsWith("(") ? "" : " ")
                            + item.detail())
                        .strip())
            .orElse(name.name()),
        paragraphs);
  }

  private static List<String> statistics(Variable variable) {
    Unit unit = variable.unit();
    double mean = variable.mean();
    double deviation = variable.standardDeviation();
    return List.of(
        "Mean "
            + unit.format(mean)
            + ", standard deviation "
            + unit.format(deviation)
            + (mean == 0 ? "" : ", cov " + Figures.significant(deviation / Math.abs(mean), 3))
            + (variable.nominal() == mean ? "" : ", nominal " + unit.format(variable.nominal())),
        "Fractiles: "
            + IntStream.of(5, 50, 95)
                .mapToObj(
                    percent -> percent + " % " + unit.format(variable.fractile(percent / 100.0)))
                .collect(joining(", ")));
  }

  /** The comment at the end of a statement's last line. */
  private static Optional<String> comment(Document document, Location statement) {
    return document
        .text()
        .substring(statement.offset() + statement.length())
        .lines()
        .findFirst()
        .map(String::strip)
        .filter(rest -> rest.startsWith("//"))
        .map(rest -> rest.substring(2).strip());
  }

  static String write(Value value) {
    if (value instanceof Quantity quantity) {
      Expr formula = quantity.formula();
      if (Double.isNaN(formula.atMean())) {
        return quantity.describe() + ", which an analysis finds";
      }
      return quantity.formatMean()
          + (formula.isConstant() ? "" : " with each variable at its mean");
    }
    if (value instanceof Values list) {
      int more = list.items().size() - LISTED;
      return list.items().stream()
          .limit(LISTED)
          .map(item -> item instanceof MemberOrNode element ? element.name() : write(item))
          .collect(joining(", ", "[", more > 0 ? " and " + more + " more]" : "]"));
    }
    if (value instanceof Member member) {
      return member.name()
          + ", from "
          + member.start().name()
          + " to "
          + member.end().name()
          + ", "
          + metres(member.length())
          + " long";
    }
    if (value instanceof Node node) {
      return node.name()
          + ", at ("
          + metres(node.x())
          + ", "
          + metres(node.y())
          + (SpaceVector.isZero(node.z()) ? "" : ", " + metres(node.z()))
          + ")";
    }
    if (value instanceof Section section && Double.isFinite(section.bendingStiffness().atMean())) {
      return section.describe()
          + " with A = "
          + Dimension.AREA.customaryUnit().format(section.area().atMean())
          + ", I = "
          + Dimension.INERTIA.customaryUnit().format(section.inertia().atMean())
          + ", E = "
          + Dimension.STRESS.customaryUnit().format(section.modulus().atMean());
    }
    return value instanceof Text text
        ? text.text()
        : value instanceof Label label ? label.name() : value.describe();
  }

  private static String metres(Expr length) {
    return Dimension.LENGTH.customaryUnit().format(length.atMean());
  }

  public String plain() {
    return Stream.concat(Stream.of(heading), paragraphs.stream()).collect(joining("\n"));
  }
}
