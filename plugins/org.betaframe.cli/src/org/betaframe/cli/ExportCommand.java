package org.betaframe.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.TextTable;
import org.betaframe.report.Wording;
import org.betaframe.report.export.OpenSeesScript;
import org.betaframe.study.Case;
import org.betaframe.study.Scenario;
import org.betaframe.study.Study;
import org.betaframe.study.check.Check;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.MemberOrNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes one case as a script for OpenSees. */
@Command(
    name = "export",
    description =
        "Writes a scenario, at the mean or at a design point, as a Python script for OpenSees.")
final class ExportCommand extends WritingCommand {

  @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario (default: base).")
  private String scenario = Scenario.BASE.name();

  @Option(
      names = "--check",
      paramLabel = "NAME",
      description = "At the design point of this check, on its least safe member.")
  private @Nullable String check;

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "At the design point of this member, for its least safe check.")
  private @Nullable String member;

  @Override
  int write(Compilation compilation, Study study) throws IOException {
    Case studyCase = destination.oneCase(study, scenario);
    String objection = OpenSeesScript.objection(studyCase);
    if (objection != null) {
      throw destination.misuse(objection);
    }
    Result governing = check == null && member == null ? null : governing(studyCase);
    if (governing != null && governing.designPoint() == null) {
      options
          .err()
          .println(
              TextTable.printable(
                  "betaframe: error: there is no design point to export. "
                      + Wording.headline(governing)));
      return ExitCode.NO_ANSWER;
    }
    destination.write(OpenSeesScript.of(study.title(), studyCase, governing));
    return ExitCode.DONE;
  }

  /** By FORM. A result without an answer comes first, since it might be the least safe. */
  private Result governing(Case studyCase) {
    destination.among("check", check, studyCase.checks().stream().map(Check::name));
    List<Check> named =
        studyCase.checks().stream()
            .filter(
                each -> check == null ? each.limit().system() == null : each.name().equals(check))
            .toList();
    destination.among(
        "checked member",
        member,
        named.stream().map(Check::subject).filter(Objects::nonNull).map(MemberOrNode::name));
    List<Check> chosen =
        named.stream()
            .filter(
                each ->
                    member == null
                        || (each.subject() != null && each.subject().name().equals(member)))
            .toList();
    return options
        .run(Study.of(studyCase, chosen, StudyCompiler.catalogue().defaultMethod()))
        .results()
        .stream()
        .min(
            Comparator.comparingDouble(
                result ->
                    result.finding() instanceof Finding.Reliability found
                        ? found.beta()
                        : Double.NEGATIVE_INFINITY))
        .orElseThrow();
  }
}
