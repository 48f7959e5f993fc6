package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output takes the place of an input. */
class OutputFilesTest {
  private static final String DATA = "x\n1\n2\n4\n5\n7\n9\n";

  @TempDir private Path folder;
  private Path study;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @BeforeEach
  void writeStudy() throws IOException {
    study = write("study.txt", "import \"part.inc\"\n" + LanguageTest.PORTAL);
    write("part.inc", "random x ~ fitted(\"data.dat\", family = normal)");
    write("data.dat", DATA);
  }

  @ParameterizedTest
  @CsvSource({"check, --junit", "report, -o", "draw, -o", "plot, -o", "export, -o"})
  void noCommandWritesOverAStudyAnImportOrData(String command, String option) throws IOException {
    Path other = write("other.frame", "let a = 1");
    List<Path> kept =
        List.of(
            study,
            folder.resolve("part.inc"),
            folder.resolve("./data.dat"),
            other,
            write("LOUD.FRAME", "let a = 1"),
            write("of-another-study.csv", DATA),
            Files.createSymbolicLink(folder.resolve("soft.out"), other),
            Files.createSymbolicLink(folder.resolve("soft-data.out"), Path.of("data.dat")),
            Files.createLink(folder.resolve("hard.out"), study),
            Files.createSymbolicLink(folder.resolve("again"), folder).resolve("part.inc"));
    for (Path file : kept) {
      String before = Files.readString(file);
      Run run = Run.of(command, option, file.toString(), study.toString());
      assertThat(run.exit()).as("%s", file).isEqualTo(2);
      assertThat(run.err()).contains("will not write " + file);
      assertThat(file).hasContent(before);
    }
    Path fresh = folder.resolve("new.frame");
    assertThat(Run.of(command, option, fresh.toString(), study.toString()).exit()).isEqualTo(2);
    assertThat(fresh).doesNotExist();
  }

  @Test
  void dataOfALaterStudyIsKeptEvenIfThatStudyHasErrors() throws IOException {
    Path data = write("own.dat", DATA);
    Path broken = write("broken.frame", "let = \nrandom y ~ fitted(\"own.dat\")");
    Run run = Run.of("check", "--junit", data.toString(), study.toString(), broken.toString());
    assertThat(run.err()).contains("will not write");
    assertThat(data).hasContent(DATA);
  }

  @Test
  void plotsOfAFitKeepItsData() throws IOException {
    Path data = folder.resolve("data.dat");
    Files.createSymbolicLink(folder.resolve("quantiles.svg"), data);
    assertThat(Run.of("fit", data.toString(), "--plots", folder.toString()).exit()).isEqualTo(2);
    assertThat(data).hasContent(DATA);
  }

  @Test
  void anEarlierOutputIsReplaced() throws IOException {
    Path drawing = write("out.svg", "earlier");
    assertThat(Run.of("draw", study.toString(), "-o", drawing.toString()).exit()).isZero();
    assertThat(drawing).content().contains("<svg");
  }

  @Test
  void junitNamesDifferWhereSweepPointsPrintAlikeAndAFileIsGivenTwice() throws IOException {
    String file =
        write(
                "a.frame",
                "random x ~ normal(mean = 0, sd = 1) sweep R = [3.00000001, 3.00000002] check g = limit(R - x)")
            .toString();
    Path xml = folder.resolve("out.xml");
    Run.of("check", file, file, "--junit", xml.toString());
    assertThat(
            Pattern.compile("<testcase [^>]*>")
                .matcher(Files.readString(xml))
                .results()
                .map(MatchResult::group))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }
}
