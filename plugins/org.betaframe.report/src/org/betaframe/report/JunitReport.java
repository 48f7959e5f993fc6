package org.betaframe.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;

/** Results as the JUnit XML that CI servers show: a suite for each file, a test for each result. */
public final class JunitReport {
  /** A file with its diagnostics, and its results if it could be run. */
  public record Suite(String file, List<Diagnostic> diagnostics, @Nullable Results results) {}

  /** {@code outcome} is "failure", "error", or empty for a test that passes. */
  private record Entry(String group, String name, String outcome, String message) {}

  private JunitReport() {}

  public static String of(List<Suite> suites) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuites");
      Set<String> files = new HashSet<>();
      for (Suite suite : suites) {
        write(xml, unique(suite.file, files), entries(suite));
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    return text + "\n";
  }

  private static List<Entry> entries(Suite suite) {
    List<Entry> entries = new ArrayList<>();
    suite.diagnostics.stream()
        .filter(Diagnostic::isError)
        .forEach(
            error ->
                entries.add(
                    new Entry("input", error.location().toString(), "error", error.message())));
    Results results = suite.results;
    if (results != null) {
      for (Result result : results.results()) {
        entries.add(
            new Entry(
                result.studyCase().label(),
                result.check().label() + " (" + result.analysis().name() + ")",
                result.finding().status().isUnanswered()
                    ? "error"
                    : result.missesTarget() ? "failure" : "",
                Wording.headline(result)));
      }
      results
          .study()
          .unjudged()
          .forEach(
              open ->
                  entries.add(
                      new Entry(
                          open.studyCase().label(),
                          open.check().label() + " (no analysis)",
                          "failure",
                          open.reason())));
      results.outputs().stream()
          .filter(output -> output.status().isUnanswered())
          .forEach(
              output ->
                  entries.add(
                      new Entry(
                          output.studyCase().label(),
                          output.output().label(),
                          "error",
                          Wording.headline(output))));
      results.sensitivities().stream()
          .filter(row -> row.status().isUnanswered())
          .forEach(
              row ->
                  entries.add(
                      new Entry(
                          row.studyCase().label(),
                          row.name()
                              + (row.member() == null ? "" : " of " + row.member())
                              + " ("
                              + row.analysis().name()
                              + ")",
                          "error",
                          Wording.headline(row))));
    }
    return entries;
  }

  private static void write(XMLStreamWriter xml, String file, List<Entry> entries)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", file);
    xml.writeAttribute("tests", Integer.toString(entries.size()));
    for (String outcome : List.of("failure", "error")) {
      xml.writeAttribute(
          outcome + "s",
          Long.toString(entries.stream().filter(entry -> entry.outcome.equals(outcome)).count()));
    }
    Map<String, Set<String>> names = new HashMap<>();
    for (Entry entry : entries) {
      String group = legal(file + ": " + entry.group);
      xml.writeCharacters("\n  ");
      xml.writeStartElement("testcase");
      xml.writeAttribute("classname", group);
      xml.writeAttribute(
          "name", unique(entry.name, names.computeIfAbsent(group, unused -> new HashSet<>())));
      xml.writeStartElement(entry.outcome.isEmpty() ? "system-out" : entry.outcome);
      if (!entry.outcome.isEmpty()) {
        xml.writeAttribute("message", legal(entry.message));
      }
      xml.writeCharacters(legal(entry.message));
      xml.writeEndElement();
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /**
   * CI servers merge tests of one name, so that a pass may hide a failure. Sweep points that print
   * alike, and a file that is given twice, are therefore numbered.
   */
  private static String unique(String name, Set<String> taken) {
    String free = legal(name);
    for (int n = 2; !taken.add(free); n++) {
      free = legal(name) + " #" + n;
    }
    return free;
  }

  /** XML cannot hold these characters in any form. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", " ");
  }
}
