package org.betaframe.lang.ide;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.names.Space;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Values;

/** Links the text with the members and nodes that it speaks of. */
public final class Selections {
  private Selections() {}

  /** The elements that the cursor is on: those of a name or selector, or else of its statement. */
  public static Set<String> at(Subject subject, int offset) {
    List<MemberOrNode> named =
        subject.occurrenceAt(offset).map(Occurrence::value).stream()
            .flatMap(value -> Values.itemsOf(value).stream())
            .filter(MemberOrNode.class::isInstance)
            .map(MemberOrNode.class::cast)
            .toList();
    boolean local =
        subject
            .occurrenceAt(offset)
            .filter(name -> name.space() == Space.LOCAL || name.name().equals("it"))
            .isPresent();
    if (!named.isEmpty() && !local) {
      return named.stream().map(MemberOrNode::name).collect(Collectors.toSet());
    }
    List<Outline> outline = Outline.of(subject.document());
    Outline statement = Outline.at(outline, offset).orElse(null);
    if (statement == null) {
      return Set.of();
    }
    if (statement.keyword().equals("member") || statement.keyword().equals("node")) {
      return Set.of(statement.name());
    }
    Set<String> names = new HashSet<>();
    subject
        .compilation()
        .selections()
        .forEach(
            (selector, picked) -> {
              if (selector.file().equals(subject.file())
                  && Outline.at(outline, selector.offset())
                      .filter(owner -> owner.whole().equals(statement.whole()))
                      .isPresent()) {
                names.addAll(picked);
              }
            });
    return names;
  }

  /**
   * The text that says most about an element: its own declaration; or else its first mention, the
   * narrowest selector that picks it, or the grid.
   */
  public static Optional<Location> of(Subject subject, String element) {
    List<Occurrence> occurrences = subject.compilation().occurrences();
    return occurrences.stream()
        .filter(each -> each.space() == Space.ELEMENT && each.name().equals(element))
        .min(Comparator.comparing(each -> !each.isDeclaration()))
        .map(Occurrence::location)
        .or(
            () ->
                subject.compilation().selections().entrySet().stream()
                    .filter(
                        selector ->
                            selector.getValue().contains(element)
                                && !isIn("scenario", subject, selector.getKey()))
                    .min(
                        Comparator.comparingInt(
                                (Map.Entry<Location, List<String>> selector) ->
                                    selector.getValue().size())
                            .thenComparing(selector -> !isIn("check", subject, selector.getKey()))
                            .thenComparingInt(selector -> selector.getKey().offset()))
                    .map(Map.Entry::getKey))
        .or(
            () ->
                occurrences.stream()
                    .filter(each -> each.name().equals("grid") && each.entry() != null)
                    .map(Occurrence::location)
                    .findFirst());
  }

  private static boolean isIn(String keyword, Subject subject, Location place) {
    return Outline.of(subject.document(place.file())).stream()
        .anyMatch(item -> item.keyword().equals(keyword) && item.whole().touches(place.offset()));
  }
}
