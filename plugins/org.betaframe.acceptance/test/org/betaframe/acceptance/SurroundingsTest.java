package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Machines that differ from the one that builds. */
@EnabledOnOs(OS.LINUX)
class SurroundingsTest {
  private static final String STUDY =
      "random x ~ normal(mean = 0, sd = 1) sweep R = [3, 4] check g = limit(R - x)";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"report a.frame -o out", "plot a.frame -o out", "fit a.csv --plots ."})
  void aChartWithoutAFontSaysWhatToInstall(String command) throws Exception {
    Files.writeString(folder.resolve("a.frame"), STUDY);
    Files.writeString(folder.resolve("a.csv"), "x\n1\n2\n4\n5\n7\n9\n");
    Path earlier = Files.writeString(folder.resolve("out"), "earlier");
    ProcessBuilder process = Separate.process(Separate.THIS_JAVA, folder, command.split(" ", -1));
    Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    process.environment().put("FONTCONFIG_FILE", none.toString());
    Run run = Separate.run(process);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("betaframe: error: charts need a font").hasLineCount(1);
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void aLaterJavaPrintsNoWarning() throws Exception {
    List<File> later =
        Stream.ofNullable(Separate.THIS_JAVA.getParent().toFile().listFiles())
            .flatMap(Stream::of)
            .filter(home -> home.getName().matches("\\D*(2[4-9]|[3-9]\\d)(\\D.*)?"))
            .filter(home -> new File(home, "bin/java").canExecute())
            .toList();
    assumeFalse(later.isEmpty(), "no Java 24 or later is installed beside this one");
    Files.writeString(folder.resolve("a.frame"), STUDY);
    Run run = Separate.run(Separate.process(later.get(0).toPath(), folder, "report", "a.frame"));
    assertThat(run.out()).contains("<svg");
    assertThat(run.err()).isEmpty();
  }
}
