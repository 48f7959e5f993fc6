package org.betaframe.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betaframe.lang.source.Document;
import org.junit.jupiter.api.Test;

class FormatterTest {
  @Test
  void spacesAndIndentationAreEvenedAndCommentsKept() {
    String messy =
        "\n\n// loads\nlet a=1m// one\nlet long  =-a*2^ 2 // two\n\n\n\nscenario s{\nremove [A,B] /* both */\n  random X~normal( mean=1,\ncov=5% )\n   }";
    assertThat(Formatter.format(messy))
        .isEqualTo(
            """
            // loads
            let a    = 1 m      // one
            let long = -a * 2^2 // two

            scenario s {
              remove [A, B] /* both */
              random X ~ normal(mean = 1,
                  cov = 5%)
            }
            """);
  }

  @Test
  void spacesThatCarryMeaningStay() {
    for (String text :
        List.of(
            "let a = 2 m ^ 2\n",
            "let a = 2 m^2 * s\n",
            "let a = [0,5, 1,5]\n",
            "let a = 5,5 m",
            "let a = 1\r\nlet b = 2\r\n")) {
      assertThat(Formatter.format(text)).isEqualTo(text);
    }
  }

  @Test
  void scenariosAndRunsOfCommentsFold() {
    Document document =
        Document.parse(
            "a.frame", "// a\n// b\nlet x = 1 // c\n// d\nscenario s {\n  let x = 2\n}\n");
    assertThat(Folding.of(document))
        .containsExactly(new Folding.Fold(1, 2, true), new Folding.Fold(5, 7, false));
    assertThat(Outline.flat(Outline.of(document)))
        .extracting(item -> item.keyword() + " " + item.name())
        .containsExactly("let x", "scenario s", "let x");
  }

  @Test
  void propertiesAndStepsKeepTheirShape() {
    assertThat(Formatter.format("let f(m=it)=m . h*k where{\nlet k=2\n}"))
        .isEqualTo("let f(m = it) = m.h * k where {\n  let k = 2\n}\n");
  }
}
