package org.betaframe.study.value;

/** Words in quotes, or one of the words that an argument offers, such as {@code pinned}. */
public record Text(String text) implements Value {
  @Override
  public String describe() {
    return "a text";
  }
}
