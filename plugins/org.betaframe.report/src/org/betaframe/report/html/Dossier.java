package org.betaframe.report.html;

import java.util.List;
import java.util.Map;
import org.betaframe.application.working.Glossary;
import org.betaframe.study.input.Diagnostic;

/**
 * What a report tells of the input.
 *
 * @param digest the SHA-256 of the input
 * @param commit which commit holds the input, in words
 * @param values each named value and section, with its unit
 * @param texts each file of the study by its name, the main one first
 */
public record Dossier(
    String version,
    String digest,
    String commit,
    Map<String, String> overrides,
    Map<String, String> values,
    Map<String, String> texts,
    List<Diagnostic> diagnostics,
    Glossary glossary) {}
