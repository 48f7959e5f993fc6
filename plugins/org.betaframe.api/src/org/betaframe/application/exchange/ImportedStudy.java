package org.betaframe.application.exchange;

import java.util.List;

/**
 * The text of a study, and what its user must know before trusting it.
 *
 * @param summary such as "45 nodes, 75 members and 7 load cases"
 * @param remarks what was left out or changed, each with its sheet and rows. The text holds them
 *     too
 * @param faults why the text does not run as it is, or what its compiler warns of
 */
public record ImportedStudy(
    String text, String summary, List<String> remarks, List<String> faults) {}
