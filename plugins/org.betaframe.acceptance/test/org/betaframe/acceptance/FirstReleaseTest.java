package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files of the first release, 27f8ff4, with what that release printed for them. Do not change
 * either: a later release must give every field that it gave, with the same value.
 */
class FirstReleaseTest {
  private static final Path FOLDER =
      Path.of("../org.betaframe.acceptance/test/org/betaframe/acceptance/release1");

  /** The effort and the sentences may change, and so may the samples that a seed leads to. */
  private static final Set<String> FREE =
      Set.of(
          "evaluations",
          "reason",
          "warnings",
          "samples",
          "failures",
          "nonPhysical",
          "history",
          "ci95");

  /** A design point is found to about 1e-4 standard deviations, and β to its square. */
  private static final Set<String> ROUGH =
      Set.of("importance", "designPoint", "details", "designPoints", "bounds");

  @ParameterizedTest
  @ValueSource(strings = {"language", "four-storey", "portal", "beam", "steel"})
  void fileMeansWhatItMeant(String name) throws IOException {
    JsonObject then =
        JsonParser.parseString(Files.readString(FOLDER.resolve(name + ".json"))).getAsJsonObject();
    Run run = Run.file(FOLDER.resolve(name + ".frame"));
    assertThat(run.exit()).as(run.err()).isEqualTo(then.get("exit").getAsInt());
    assertThat(JsonParser.parseString(run.out()).getAsJsonObject().get("format"))
        .isEqualTo(then.get("format"));
    for (String table : List.of("results", "outputs", "sensitivities")) {
      List<JsonObject> now = run.rows(table);
      assertThat(now).hasSize(then.getAsJsonArray(table).size());
      for (int i = 0; i < now.size(); i++) {
        compareRow(
            table + "[" + i + "]", then.getAsJsonArray(table).get(i).getAsJsonObject(), now.get(i));
      }
    }
  }

  private static void compareRow(String where, JsonObject then, JsonObject now) {
    assertThat(now.keySet())
        .as(where)
        .containsAll(then.keySet().stream().filter(field -> !field.equals("warnings")).toList());
    boolean sampled = then.has("ci95");
    if (sampled) {
      assertThat(Run.number(now, "ci95.0"))
          .as(where)
          .isLessThanOrEqualTo(Run.number(then, "ci95.1"));
      assertThat(Run.number(now, "ci95.1"))
          .as(where)
          .isGreaterThanOrEqualTo(Run.number(then, "ci95.0"));
    }
    for (String field : then.keySet()) {
      if (!FREE.contains(field) && !(sampled && field.matches("beta|pf"))) {
        compare(
            where + "." + field,
            then.get(field),
            now.get(field),
            ROUGH.contains(field) ? 2e-3 : field.equals("beta") ? 1e-5 : 2e-4);
      }
    }
  }

  private static void compare(String where, JsonElement then, JsonElement now, double tolerance) {
    assertThat(now).as(where).isNotNull();
    if (then.isJsonObject()) {
      then.getAsJsonObject()
          .asMap()
          .forEach(
              (name, value) ->
                  compare(where + "." + name, value, now.getAsJsonObject().get(name), tolerance));
    } else if (then.isJsonArray()) {
      for (int i = 0; i < then.getAsJsonArray().size(); i++) {
        compare(
            where + "[" + i + "]",
            then.getAsJsonArray().get(i),
            now.getAsJsonArray().get(i),
            tolerance);
      }
    } else if (then.isJsonPrimitive() && then.getAsJsonPrimitive().isNumber()) {
      double size =
          Math.max(
              Math.abs(then.getAsDouble()),
              where.endsWith(".pf") || where.endsWith(".value") ? 0 : 1);
      assertThat(now.getAsDouble())
          .as(where)
          .isCloseTo(then.getAsDouble(), within(tolerance * size));
    } else {
      assertThat(now).as(where).isEqualTo(then);
    }
  }

  /** The file is what javap printed for that release. */
  @Test
  void publicApiStillHasEveryClassAndMethod() throws IOException, ClassNotFoundException {
    List<String> lines =
        Files.readAllLines(FOLDER.resolve("api.txt")).stream().map(String::strip).toList();
    assertThat(lines).hasSizeGreaterThan(40);
    List<String> methods = List.of();
    for (String line : lines) {
      if (line.endsWith("{")) {
        Class<?> type = Class.forName(line.split(" ", -1)[3]);
        assertThat(line)
            .isEqualTo(
                type.toGenericString()
                    + (type.getSuperclass() == Object.class
                        ? ""
                        : " extends " + type.getSuperclass().getName())
                    + " {");
        methods =
            Stream.of(type.getMethods())
                .map(
                    method ->
                        method
                                .toGenericString()
                                .replace(" " + type.getName() + ".", " ")
                                .replace(", ", ",")
                            + ";")
                .toList();
      } else if (!line.equals("}")) {
        assertThat(methods).contains(line.replace(", ", ","));
      }
    }
  }
}
