package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  /** A stand-in for Java exits with 23, then with 24, then with 25. */
  @Test
  void theScriptStartsJavaAgainAfterEitherCodeOfARestart(@TempDir Path home) throws Exception {
    Path java =
        Files.writeString(
            Files.createDirectory(home.resolve("bin")).resolve("java"),
            "#!/bin/sh\necho >>\"$0.starts\"\nexit $((22 + $(wc -l <\"$0.starts\")))\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    ProcessBuilder script =
        new ProcessBuilder("sh", "../../releng/org.betaframe.product/scripts/betaframe-ide");
    script.environment().put("JAVA_HOME", home.toString());
    assertThat(script.start().waitFor()).isEqualTo(25);
  }
}
