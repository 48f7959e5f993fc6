package org.betaframe.study.question;

import java.util.Map;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Makes the cases that the questions of a study ask about, so that the study need not hold a
 * compiler. It may be asked on any thread, and throws {@link UndefinedException} where the text
 * gives no such case.
 */
public interface CaseSource {
  /** For a study that has no questions. */
  CaseSource NONE =
      new CaseSource() {
        @Override
        public Case caseOf(CaseKey key) {
          throw new UndefinedException("the study's text is not at hand");
        }

        @Override
        public Trial trial(int quotation, Map<String, Quantity> overrides) {
          throw new UndefinedException("the study's text is not at hand");
        }

        @Override
        public String digest() {
          return "";
        }
      };

  /**
   * An expression under other values of some lets.
   *
   * @param formula holds only numbers and questions
   * @param source makes the cases that those questions ask about
   */
  record Trial(Expr formula, CaseSource source) {}

  /** The very object that the study holds, if the case is one of its own. */
  Case caseOf(CaseKey key);

  /** Null if no recipe can name the case, as when a search changes a let of a scenario. */
  default @Nullable CaseRecipe recipeOf(CaseKey key) {
    return null;
  }

  /** The expression that this source keeps under a number, with other values for some lets. */
  Trial trial(int quotation, Map<String, Quantity> overrides);

  /** The same only for sources that make the same cases. */
  String digest();
}
