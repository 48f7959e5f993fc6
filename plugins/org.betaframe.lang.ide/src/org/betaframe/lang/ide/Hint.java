package org.betaframe.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.lang.source.Definitions;
import org.betaframe.study.catalogue.Definition;
import org.betaframe.study.catalogue.Parameter;

/**
 * The parameters of the call around a cursor.
 *
 * @param start where the parameter that is being typed begins in the text
 * @param length 0 if there is none
 */
public record Hint(String text, int start, int length) {
  /**
   * It reads tokens, so the text need not compile. The user's functions are those of the subject.
   */
  public static Optional<Hint> at(Subject subject, String text, int offset) {
    // A site ends at a number, which is where a hint is wanted most.
    int before = offset;
    while (before > 0
        && "(,= \n".indexOf(text.charAt(before - 1)) < 0
        && text.charAt(before - 1) != ')') {
      before--;
    }
    return Site.of(text, before)
        .flatMap(
            site ->
                site.calls().stream()
                    .filter(call -> !call.name.equals("[") && !call.name.equals("("))
                    .reduce((outer, inner) -> inner)
                    .flatMap(call -> of(subject, site, call)));
  }

  private static Optional<Hint> of(Subject subject, Site site, Site.Call call) {
    return subject.compilation().documents().stream()
        .flatMap(document -> Definitions.of(document).stream())
        .filter(each -> each.function() && each.name().equals(call.name))
        .findFirst()
        .map(
            own ->
                of(
                    own.signature(),
                    own.parameters().stream().map(Definition.Formal::name).toList(),
                    call))
        .or(
            () ->
                site.entry(call)
                    .map(
                        entry ->
                            of(
                                entry.signature(),
                                entry.parameters().stream().map(Parameter::name).toList(),
                                call)));
  }

  private static Hint of(String signature, List<String> names, Site.Call call) {
    String name =
        call.argument != null
            ? call.argument
            : names.stream()
                .skip(call.position)
                .filter(each -> !call.named.contains(each))
                .findFirst()
                .orElse("");
    Matcher found =
        Pattern.compile("(?:\\(|, )\\[?(" + Pattern.quote(name) + ")(?![\\p{L}\\d_])")
            .matcher(signature);
    return !name.isEmpty() && found.find()
        ? new Hint(signature, found.start(1), name.length())
        : new Hint(signature, 0, 0);
  }
}
