package org.betaframe.lang.ide;

import java.util.List;
import java.util.Optional;
import org.betaframe.study.catalogue.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A keyword with its help.
 *
 * @param opens whether a statement starts with it
 * @param declares whether a new name follows it
 * @param head what sort of built-in its statement takes, if any
 * @param clauses the keywords that may follow in its statement
 */
record Keyword(
    String word,
    boolean opens,
    boolean declares,
    @Nullable Kind head,
    String form,
    String help,
    List<String> clauses) {
  static final List<Keyword> ALL =
      List.of(
          statement("title \"text\"", null, "Names the study."),
          statement(
              "import \"file.frame\"",
              null,
              "Reads another file here. The path is relative to this file."),
          statement(
              "let name = value", null, "Names a value or, with parameters, a function.", "where"),
          statement(
              "sweep name = [a, b]",
              null,
              "A value that takes each item in turn. Several sweeps cross."),
          statement(
              "random name ~ family(…)",
              Kind.DISTRIBUTION,
              "A random variable, or with 'on' one for each element. Its moments are those of the variable itself.",
              "on"),
          statement(
              "correlate X, Y = 0.5",
              null,
              "The Pearson correlation of each two of some random variables. Between those of elements it may depend on 'distance'."),
          statement(
              "observe measured(x, value, sd = …)",
              Kind.OBSERVATION,
              "A reading, an inequality or a survival, on which every result is conditional.",
              "on"),
          statement("material name = type(…)", Kind.MATERIAL, "A material for sections."),
          statement("section name = type(…)", Kind.SECTION, "A cross-section."),
          statement("node name = (x, y)", null, "A joint; x points right and y up."),
          statement("member name = frame(A, B)", Kind.MEMBER, "A member between two nodes."),
          statement("grid(bays, span, storeys, height)", null, "A regular frame."),
          statement(
              "assign section to members",
              null,
              "Gives members a section. The later statement wins.",
              "to"),
          statement("support type on nodes", Kind.SUPPORT, "Holds nodes.", "on"),
          statement(
              "load type(…) on elements", Kind.LOAD, "Loads members or nodes. Loads add up.", "on"),
          statement("solver type(…)", Kind.SOLVER, "How the frame is analysed."),
          statement(
              "check name = type(…) on elements",
              Kind.CHECK,
              "A limit state, with a result for each element.",
              "on"),
          statement("target 3.8 for checks", null, "The β to reach.", "for"),
          statement(
              "scenario name { … }",
              null,
              "Another state of the structure.",
              "extends",
              "for",
              "of"),
          statement("probability 0.1", null, "How likely this scenario is."),
          statement(
              "remove members",
              null,
              "Takes members away in this scenario, with their loads and checks."),
          statement("settle nodes by 10 mm", null, "Moves supports down in this scenario.", "by"),
          statement(
              "analysis name = method(…)",
              Kind.METHOD,
              "A way to find β. A file with none uses FORM.",
              "on",
              "for"),
          statement(
              "output name = value as unit",
              null,
              "A value to report, with each variable at its mean.",
              "as",
              "on"),
          clause("to", "The members that get the section."),
          clause("on", "The elements, or the scenarios, that the statement applies to."),
          clause(
              "for", "The checks that the statement applies to; or one scenario for each element."),
          clause("of", "The elements that each get a scenario."),
          clause("by", "The settlement, positive downward."),
          clause("as", "The unit to report in."),
          clause("extends", "The scenario that this one starts from."),
          clause("where", "The steps of this let, in braces: lets that only it can see."),
          clause("and", "Holds where both conditions do."),
          clause("or", "Holds where either condition does."),
          clause("not", "Holds where the condition does not."));

  private static Keyword statement(
      String form, @Nullable Kind head, String help, String... clauses) {
    String word = form.split("[ (]", 2)[0];
    return new Keyword(
        word, true, form.startsWith(word + " name"), head, form, help, List.of(clauses));
  }

  private static Keyword clause(String word, String help) {
    return new Keyword(word, false, false, null, word, help, List.of());
  }

  static Optional<Keyword> find(String word) {
    return ALL.stream().filter(keyword -> keyword.word.equals(word)).findFirst();
  }
}
