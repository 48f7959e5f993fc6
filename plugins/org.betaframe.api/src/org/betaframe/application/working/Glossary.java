package org.betaframe.application.working;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.engine.cache.Fingerprints;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.names.Term;
import org.betaframe.lang.source.Definitions;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.Case;
import org.betaframe.study.catalogue.Definition;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Result;
import org.betaframe.study.section.Section;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.value.Value;

/**
 * What the text of a study calls the values of its cases. Each case that is asked about is compiled
 * once more.
 */
public final class Glossary {
  private record Named(Case studyCase, List<Term> terms) {}

  private final Compilation compilation;
  private final Map<String, Named> cases = new HashMap<>();

  public Glossary(Compilation compilation) {
    this.compilation = compilation;
  }

  private synchronized Named named(Case studyCase) {
    return cases.computeIfAbsent(
        studyCase.label(),
        unused -> {
          List<Term> terms = new ArrayList<>();
          Case again = compilation.caseNaming(studyCase, terms);
          terms.sort(Comparator.comparing(Term::origin));
          return new Named(again, terms);
        });
  }

  /**
   * The name of each standing member's section. One that has none in the text has its profile's, or
   * a number.
   */
  public Map<String, String> sectionNames(Case studyCase) {
    Named named = named(studyCase);
    IdentityHashMap<Value, String> names = new IdentityHashMap<>();
    named.terms.stream()
        .filter(term -> term.origin() == Term.Origin.DECLARATION)
        .forEach(term -> names.putIfAbsent(term.value(), term.name()));
    // An assignment makes its section anew for each member.
    Fingerprints fingerprints = new Fingerprints();
    Map<String, String> unnamed = new HashMap<>();
    Structure structure = named.studyCase.structure();
    Map<String, String> byMember = new LinkedHashMap<>();
    for (Member member : structure.members()) {
      Section section = structure.section(member);
      byMember.put(
          member.name(),
          names.containsKey(section)
              ? names.get(section)
              : unnamed.computeIfAbsent(
                  fingerprints.key(section), unused -> standIn(section, unnamed.values())));
    }
    return byMember;
  }

  private static String standIn(Section section, Collection<String> taken) {
    return section instanceof SteelSection steel
            && steel.shape() != null
            && !taken.contains(steel.shape().name())
        ? steel.shape().name()
        : "section " + (taken.size() + 1);
  }

  /** The margin of a result's governing mode at its design point. */
  public Working working(Result result, DesignPoint point) {
    Named named = named(result.studyCase());
    Check check =
        named.studyCase.checks().stream()
            .filter(each -> each.label().equals(result.check().label()))
            .findFirst()
            .orElseThrow();
    Realisation at = new Realisation(named.studyCase, point);
    Expr margin =
        check.limit().system() != null
            ? check.limit().margin()
            : check.limit().modes().stream()
                .filter(mode -> point.mode().startsWith(mode.name()))
                .map(Mode::margin)
                .min(Comparator.comparingDouble(each -> Math.abs(at.of(each))))
                .orElse(check.limit().margin());
    List<Working.Line> lines =
        new Transcript(margin, named.studyCase, at, named.terms, this::comment).lines();
    return document(check.location()).stream()
        .flatMap(
            document ->
                statement(document, check.location()).stream()
                    .map(
                        statement ->
                            new Working(document.textOf(statement), source(statement), lines)))
        .findFirst()
        .orElse(new Working(check.name(), "", lines));
  }

  private Optional<Document> document(Location place) {
    return compilation.documents().stream()
        .filter(each -> each.file().equals(place.file()))
        .findFirst();
  }

  private static Optional<Location> statement(Document document, Location name) {
    return document.root().getStatements().stream()
        .flatMap(
            each ->
                each instanceof ScenarioStatement scenario
                    ? scenario.getStatements().stream()
                    : Stream.of(each))
        .map(document::locate)
        .filter(place -> place.touches(name.offset()))
        .findFirst();
  }

  /** The help of the first function that a statement calls. */
  private String source(Location statement) {
    List<Occurrence> names =
        compilation.occurrences().stream()
            .filter(
                each ->
                    each.location().file().equals(statement.file())
                        && statement.touches(each.location().offset())
                        && !each.isDeclaration())
            .sorted(Comparator.comparingInt(each -> each.location().offset()))
            .toList();
    if (names.isEmpty()) {
      return "";
    }
    Entry entry = names.get(0).entry();
    Location declared = names.get(0).declaration();
    if (entry != null) {
      return entry.name().equals("limit") ? "" : entry.help();
    }
    return Optional.ofNullable(declared).flatMap(this::document).stream()
        .flatMap(home -> Definitions.of(home).stream())
        .filter(definition -> definition.name().equals(names.get(0).name()))
        .map(Definition::help)
        .findFirst()
        .orElse("");
  }

  /** The comments on the lines of an expression, where the design codes give their clauses. */
  private String comment(Location place) {
    return document(place)
        .map(
            document -> {
              String text = document.text();
              int end = (text + "\n").indexOf('\n', place.offset() + place.length());
              return Tokens.of(text.substring(place.offset(), end)).stream()
                  .filter(
                      token ->
                          token.isHidden()
                              && text.startsWith("//", place.offset() + token.offset()))
                  .map(
                      token ->
                          text.substring(
                                  place.offset() + token.offset() + 2, place.offset() + token.end())
                              .strip())
                  .collect(Collectors.joining("; "));
            })
        .orElse("");
  }
}
