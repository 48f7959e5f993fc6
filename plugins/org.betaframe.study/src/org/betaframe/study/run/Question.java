package org.betaframe.study.run;

/** A number in an output that needs analyses, such as a β or an optimum. */
public interface Question {
  /**
   * The number, in base units.
   *
   * @throws org.betaframe.study.input.UndefinedException if there is none
   */
  double answer(Inquiry inquiry);
}
