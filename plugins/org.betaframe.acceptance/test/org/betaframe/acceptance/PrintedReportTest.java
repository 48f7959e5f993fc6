package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints a report in Chromium, and reads the PDF with Poppler. */
class PrintedReportTest {
  private static final String STUDY =
      """
      title "%s"
      // </pre><link rel='stylesheet' href='/sheet'>
      random w ~ gumbel(mean = 30 kN/m, cov = 0.2)
      section s = elastic(E = 210 GPa, A = 54 cm^2, I = 8360 cm^4)
      grid(bays = 3, span = 6 m, storeys = 3, height = 3.5 m, base = fixed)
      assign s to members
      load uniform(w) on beams
      check bending = limit(250 kN*m - peak_moment(it)) on beams
      target 3
      """;

  @TempDir Path folder;

  @Test
  void aHostileStudyPrintsOnA4AsTextAndAsksForNothing() throws Exception {
    String title = "</title></svg><img src='/image'><script>fetch('/script')</script>";
    Path study = Files.writeString(folder.resolve("a.frame"), STUDY.replace("%s", title));
    String html = Run.of("report", study.toString()).out();
    assertThat(html.replaceAll("xmlns(:\\w+)?=\"[^\"]*\"", ""))
        .doesNotContain("://", "@import")
        .doesNotContainPattern("url\\((?!#)");
    // Without the policy, which would hide a request that the page makes.
    String unguarded = html.replaceFirst("<meta http-equiv=\"Content-Security-Policy\".*", "");
    assertThat(unguarded).isNotEqualTo(html);

    List<String> requests = print(unguarded);

    assertThat(requests).filteredOn(path -> !path.equals("/favicon.ico")).containsExactly("/");
    Matcher size =
        Pattern.compile("size: +([\\d.]+) x ([\\d.]+) pts(.*)")
            .matcher(output("pdfinfo", "-l", "99", "report.pdf"));
    assertThat(size.results().map(page -> page.group(3).strip()))
        .hasSizeGreaterThan(1)
        .containsOnly("(A4)");
    assertThat(output("pdftotext", "-enc", "UTF-8", "report.pdf", "-").replaceAll("\\s", ""))
        .startsWith(title.replace(" ", ""))
        .contains("B3_3", "</pre><linkrel='stylesheet'href='/sheet'>");
  }

  /** Serves the page on the loopback address, and returns the paths that the browser asked for. */
  private List<String> print(String html) throws IOException, InterruptedException {
    List<String> requests = new CopyOnWriteArrayList<>();
    byte[] body = html.getBytes(StandardCharsets.UTF_8);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      // The sandbox does not start for root. No name but localhost is looked up.
      output(
          "chromium",
          "--headless",
          "--no-sandbox",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
          "--user-data-dir=" + folder.resolve("profile"),
          "--no-pdf-header-footer",
          "--print-to-pdf=report.pdf",
          "http://localhost:" + server.getAddress().getPort() + "/");
    } finally {
      server.stop(0);
    }
    return requests;
  }

  private String output(String... command) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
    } catch (IOException missing) {
      if (System.getenv("CI") == null) {
        String message = command[0] + " is not on the PATH, so no report is printed";
        System.err.println(message);
        assumeTrue(false, message);
      }
      throw missing;
    }
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
      return Files.readString(out);
    } finally {
      process.destroyForcibly();
    }
  }
}
