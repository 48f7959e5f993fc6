package org.betaframe.lang.ide;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.betaframe.lang.source.Sources;

/** Studies in memory; a | in a text is the cursor. */
final class Files {
  static final String FRAME =
      """
      let w = 10 kN/m // dead load
      random Q ~ normal(mean = w, cov = 0.2)
      section beam = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      grid(bays = 2, span = 5 m, storeys = 2, height = 3 m, base = fixed)
      assign beam to members
      load uniform(Q) on beams
      """;

  private final Map<String, String> texts = new TreeMap<>();
  private String file;
  int cursor;

  /** Names and texts in turn. The file with the cursor, or else the first, is the open one. */
  Files(String... namesAndTexts) {
    file = namesAndTexts[0];
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      String text = namesAndTexts[i + 1];
      if (text.contains("|")) {
        file = namesAndTexts[i];
        cursor = text.indexOf('|');
      }
      texts.put(namesAndTexts[i], text.replace("|", ""));
    }
  }

  static Files of(String text) {
    return new Files("a.frame", text);
  }

  Subject open() {
    return new StudyWorkspace(Sources.withText(texts), () -> List.copyOf(texts.keySet()))
        .open(file);
  }

  Map<String, String> after(List<Edit> edits) {
    Map<String, String> changed = new TreeMap<>();
    texts.forEach(
        (name, text) ->
            changed.put(
                name,
                Edit.apply(
                    text,
                    edits.stream().filter(edit -> edit.location().file().equals(name)).toList())));
    return changed;
  }
}
