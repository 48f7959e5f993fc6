package org.betaframe.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same result however it was saved or pasted. */
class SavedFilesTest {
  private static final String CLEAN =
      "title \"Seção\"\n// peso próprio\nlet ação = 2 * 30 kN*m - 1e-3 kN*m\n"
          + LanguageTest.PORTAL.replace("60 kN*m", "ação")
          + "output x = ação as kN*m\n";

  @TempDir private Path folder;

  private String result(byte[] bytes) throws IOException {
    Run run = Run.of("run", Files.write(folder.resolve("a.frame"), bytes).toString());
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void encodingMakesNoDifference(String encoding, boolean mark) throws IOException {
    assertThat(
            result(
                ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n"))
                    .getBytes(Charset.forName(encoding))))
        .isEqualTo(result(CLEAN.getBytes(UTF_8)));
  }

  @Test
  void pastedTypographyMakesNoDifference() throws IOException {
    String pasted =
        CLEAN
            .replace("\"Seção\"", "“Seção”")
            .replace(" - ", " − ")
            .replace("1e-3", "1e−3")
            .replace("2 * 30", "2 × 30")
            .replace("^2", "²")
            .replace("^4", "⁴")
            .replace("30 kN*m", "30 kN·m")
            .replace(" kN", "\u00A0kN")
            .replace(" GPa", "\u202FGPa")
            .replace("let ação", "let\u200B ac\u0327a\u0303o")
            .replace('\n', '\r');
    assertThat(result(pasted.getBytes(UTF_8))).isEqualTo(result(CLEAN.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pt-BR", "tr-TR", "ar-EG"})
  void localeChangesNothing(String tag) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("b.frame"),
            CLEAN
                + "load uniform(1 kN/m, direction = right) on columns\nanalysis a = importance_sampling(samples = 200)\nanalysis b = sorm()");
    Supplier<List<String>> all =
        () ->
            Stream.of("table", "json", "csv")
                .map(format -> Run.of("run", file.toString(), "--format", format).out())
                .toList();
    List<String> expected = all.get();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(all.get()).isEqualTo(expected).noneMatch(String::isEmpty);
    } finally {
      Locale.setDefault(usual);
    }
  }
}
