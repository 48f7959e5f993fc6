package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.betaframe.cli.ExitCode;
import org.betaframe.study.data.DataColumn;
import org.betaframe.study.data.DataException;
import org.betaframe.study.data.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  private static final String RATIOS = Run.EXAMPLES.resolve("drift/model-errors.csv").toString();
  private static final double[] VALUES = {0.89, 1.23, 0.91, 1.28, 0.94, 1.16};

  @TempDir Path folder;

  private Run fit(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), text);
    return Run.of(
        Stream.concat(Stream.of("fit", file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "ratio_70_70, 0.9083, 0.1498, 0.10675, 0.53353",
    "ratio_80_40, 0.6821, 0.1114, 0.10291, 0.58501"
  })
  void publishedRatiosGiveTheirStatistics(
      String column, double mean, double sd, double ks, double ad) {
    Run run = Run.of("fit", RATIOS, "--column", column, "--format", "json");
    JsonObject normal = run.row("fits", "family=normal");
    assertThat(Run.number(normal, "mean")).isCloseTo(mean, within(5e-5));
    assertThat(Run.number(normal, "sd")).isCloseTo(sd, within(5e-5));
    assertThat(Run.number(normal, "ks")).isCloseTo(ks, within(5e-6));
    assertThat(Run.number(normal, "ad")).isCloseTo(ad, within(5e-6));
    assertThat(run.rows("fits").stream().map(row -> Run.number(row, "ad")).toList())
        .hasSize(7)
        .isSorted();
  }

  @Test
  void printedStatementDeclaresWhatAStudyFitsFromTheSameFile() throws IOException {
    Run run =
        fit(
            "Cylinders <b>\n\ntest;f c (MPa)\n1;31,5\n2;28,2\n3;35\n4;30,9\n5;41,3\n6;29\n",
            "--column",
            "f c",
            "--plots",
            folder.toString());
    String statement = run.out().lines().reduce((first, second) -> second).orElseThrow();
    assertThat(run.out()).contains("Histogram", "Q–Q plot");
    assertThat(Files.readString(folder.resolve("quantiles.svg"))).contains("<svg", "f c (MPa)");
    Path study =
        Files.writeString(
            folder.resolve("a.frame"),
            statement
                + """

        random same ~ fitted("data.csv", "f c")
        random listed ~ fitted([31.5 MPa, 28.2 MPa, 35 MPa, 30.9 MPa, 41.3 MPa, 29 MPa])
        check pasted = limit(45 MPa - f_c)
        check read = limit(45 MPa - same)
        check typed = limit(45 MPa - listed)
        """);
    Run results = Run.file(study);
    assertThat(results.beta("check=read"))
        .isCloseTo(results.beta("check=pasted"), within(2e-3))
        .isCloseTo(results.beta("check=typed"), within(1e-9));
  }

  @Test
  void variableIsFittedToAnOutputOverASweep() {
    Run run =
        Run.study(
            """
        sweep n = [1, 2, 3, 4, 5]
        random X ~ fitted(over(n, n * 2 kN), family = normal)
        check c = limit(12 kN - X)
        """);
    assertThat(run.beta("sweep.n=1")).isCloseTo(6 / Math.sqrt(10), within(1e-6));
  }

  @Test
  void spreadsheetsOfEveryHabitGiveTheSameValues() {
    for (String text :
        List.of(
            "\uFEFFid,E\r\n1,0.89\r\n2,1.23\r\n3,0.91\r\n4,1.28\r\n5,0.94\r\n6,1.16",
            "Model errors, 2024\n;\nid;E\n1;0,89\n;\n2;1,23\n3;0,91\n4;1,28\n5;0,94\n6;1,16\nMédia;1,07\n",
            "E\n\nE\n0,89\n1,23\n0,91\n1,28\n0,94\n1,16\nSource: our own tests\n",
            "id\te [-]\n1\t89%\n2\t123 %\n3\t91%\n4\t128%\n5\t94%\n7\t#N/A\n6\t116%\n",
            "sep=|\nid|E\n1|8.9E-1\n2|1.23\nid|E\n3|.91\n4|1.28\n5|+0.94\n6|1.16\n",
            "note,E\n\"a\nb\",\"0,89\"\n\"c;d\",\"1,23\"\n,\" 0,91\"\n,\"1,28\"\n,\"0,94\"\n,\"1,16\"\n")) {
      assertThat(DataColumn.read(text, "E", null).values())
          .as(text)
          .containsExactly(VALUES, within(1e-15));
    }
    assertThat(DataColumn.read("0.89\n1.23\n0.91\n1.28\n0.94\n1.16\n", null, null).values())
        .containsExactly(VALUES);
    assertThat(DataColumn.read("a;E\n1;1.234,5\n2;(2.000)\n", "E", null).values())
        .containsExactly(1234.5, -2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a;E/1;1.234/2;2.345     | 2 | a mark of thousands
          a,E/1,"1,234"/2,"2,345" | 2 | a mark of thousands
          a;E/1;0.5/2;0,5         | 3 | has a decimal point but
          a,E/1,0,89/2,1,23       | 2 | 3 cells but the header has 2
          a,E/1,0.8/2,O.9/3,1     | 3 | 'O.9' is not a number
          a,E,E/1,2,3             | 1 | both named
          a,F/1,2/3,4             | 1 | the columns are 'a', 'F'
          a,E/1,2/"3,4/5,6        | 3 | none closes it
          a,E/1,2/3,4             | 1 | at least 5 values
          E/2/2/2/2/2             | 1 | all equal
          E/1/2/3/4/1e999         | 6 | too large
          ``                      | 1 | empty
          """)
  void unreadableOrAmbiguousFileNamesItsLineAndItsCause(String lines, int line, String cause)
      throws IOException {
    Run run = fit(lines.replace('/', '\n'), "--column", "E", "--format", "json");
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains("data.csv:" + line + ":1: error: ", cause);
    assertThat(run.rows("diagnostics", "line=" + line)).hasSize(1);
  }

  @Test
  void optionSettlesTheDecimalMark() {
    assertThat(DataColumn.read("a;E\n1;1.234\n", "E", Decimal.COMMA).values())
        .containsExactly(1234);
    assertThat(DataColumn.read("a;E\n1;1.234\n", "E", Decimal.POINT).values())
        .containsExactly(1.234);
  }

  @Test
  void mangledFileGivesFiniteValuesOrALocatedMessage() throws IOException {
    String whole = Files.readString(Path.of(RATIOS)).substring(0, 420);
    String letters = ",;\t\"\n\r.-+eE%()' 019#\u0000\uFEFF\u001f|x\uD83D";
    SplittableRandom random = new SplittableRandom(7);
    int read = 0;
    for (int i = 0; i < 4000; i++) {
      StringBuilder text =
          new StringBuilder(
              i % 50 == 0 ? "sep=;\n" : whole.substring(0, random.nextInt(whole.length())));
      for (int edit = random.nextInt(5); edit > 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(letters.charAt(random.nextInt(letters.length()))));
      }
      try {
        assertThat(
                Arrays.stream(
                        DataColumn.read(text.toString(), i % 4 == 0 ? null : "fck", null).values())
                    .sum())
            .isFinite();
        read++;
      } catch (DataException refused) {
        assertThat(refused.line())
            .as("%s", text)
            .isBetween(1, (int) text.toString().lines().count() + 1);
      }
    }
    assertThat(read).isBetween(500, 3500);
  }
}
