package org.betaframe.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private static String after(int seconds, IntToDoubleFunction done) {
    TimeLeft left = new TimeLeft();
    String words = "";
    for (int second = 1; second <= seconds; second++) {
      words = left.at((long) done.applyAsDouble(second), 1000, second);
    }
    return words;
  }

  @Test
  void aSteadyPaceGivesAnEstimateAfterSomeSeconds() {
    assertThat(after(3, second -> 10 * second)).isEqualTo("3 %");
    assertThat(after(25, second -> 10 * second)).isEqualTo("25 %, about 75 s left");
  }

  @Test
  void quickWorkAtTheStartDoesNotShortenTheEstimate() {
    assertThat(after(25, second -> 475 + second)).isEqualTo("50 %, about 8 min left");
  }

  @Test
  void aChangingPaceGivesNone() {
    assertThat(after(20, second -> Math.min(10 * second, 150))).isEqualTo("15 %");
    assertThat(new TimeLeft().at(440, 1000, 20)).isEqualTo("44 %");
  }
}
