package org.betaframe.study.catalogue;

import java.util.List;
import org.betaframe.study.Variable;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Assembly;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;

/**
 * The case in which a catalogue entry is used. Each part is worked out when it is first asked for.
 */
public interface Context {
  /** All nodes, with those that drop out. */
  List<Node> nodes();

  /** All members, with those that are removed. */
  List<Member> members();

  Section section(Member member);

  Variable variable(int index);

  Assembly assembly();

  /** The text of a data file, whose path is relative to the file of the statement that names it. */
  String readFile(String path);
}
