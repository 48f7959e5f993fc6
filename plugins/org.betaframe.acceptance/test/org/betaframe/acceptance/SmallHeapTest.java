package org.betaframe.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.betaframe.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past the limits is refused by a process with a small heap, which is not left to hang. */
class SmallHeapTest {
  private static final String FRAME =
      LanguageTest.PORTAL.replace("bays = 2", "bays = 99").replace("storeys = 2", "storeys = 100");

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  @Test
  void oversizedStudiesGetLocatedErrors(@TempDir Path folder)
      throws IOException, InterruptedException {
    Map<String, String> studies =
        Map.of(
            "long", "let a = [" + "1,".repeat(2_000_000) + "]",
            "deep", "let a = " + "(".repeat(100_000),
            "chain", lines(30_000, i -> "let a" + i + " = a" + (i + 1)) + "let a30000 = 1",
            "doubling",
                "let a0 = [1, 1]\n"
                    + lines(60, i -> "let a" + (i + 1) + " = [a" + i + ", a" + i + "]"),
            "members", FRAME.replace("storeys = 100", "storeys = 10000"),
            "losses", FRAME + "scenario loss for c of columns { remove c }",
            "scenarios", lines(30_000, i -> "scenario s" + i + " {}"),
            "sweeps", lines(40, i -> "sweep s" + i + " = [1, 2]"),
            "memory",
                lines(9000, i -> "random a" + i + " ~ normal(mean = 1, sd = 1)")
                    + "sweep s = range(0, 1, 1000)");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx160m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check"));
    for (Map.Entry<String, String> study : new TreeMap<>(studies).entrySet()) {
      command.add(
          Files.writeString(folder.resolve(study.getKey() + ".frame"), study.getValue())
              .toString());
    }
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String errors = Files.readString(log);
    assertThat(process.exitValue()).isEqualTo(2);
    assertThat(studies.keySet())
        .allSatisfy(
            name -> assertThat(errors).containsPattern(name + "\\.frame:\\d+:\\d+: error: "));
  }
}
