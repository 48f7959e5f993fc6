package org.betaframe.lang.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.betaframe.lang.syntax.Token.Kind;
import org.betaframe.study.unit.Units;
import org.jspecify.annotations.Nullable;

/** Cuts any text into tokens, which together cover all of it. */
public final class Tokens {
  private final String text;
  private final Set<String> names;
  private final List<Token> tokens = new ArrayList<>();
  private int start;

  /** Whether a word here is a unit: it follows a number on its line, or an output's "as". */
  private boolean unitExpected;

  private @Nullable Token previous;

  private Tokens(String text, Set<String> names) {
    this.names = names;
    this.text = text;
  }

  public static List<Token> of(String text) {
    return of(text, Integer.MAX_VALUE);
  }

  public static List<Token> of(String text, int most) {
    return of(text, most, Set.of());
  }

  /**
   * Stops after one more than {@code most} tokens that are not spaces.
   *
   * @param names the user's names that are also symbols, and that end a unit when they follow its *
   *     or /
   */
  public static List<Token> of(String text, int most, Set<String> names) {
    Tokens scanner = new Tokens(text, names);
    for (int count = 0; scanner.start < text.length() && count <= most; ) {
      Token token = scanner.next();
      scanner.accept(token);
      count += token.kind() == Kind.SPACE ? 0 : 1;
    }
    return scanner.tokens;
  }

  /** The keywords, in the order of the grammar. */
  public static List<String> keywords() {
    return TokenTypes.LITERALS.keySet().stream()
        .filter(word -> Character.isLetter(word.charAt(0)))
        .toList();
  }

  private void accept(Token token) {
    tokens.add(token);
    start = token.end();
    if (!token.isHidden()) {
      unitExpected = token.kind() == Kind.NUMBER || (token.is("as") && endsValue(previous));
      previous = token;
    } else if (token.value().indexOf('\n') >= 0 || token.value().indexOf('\r') >= 0) {
      unitExpected &= previous != null && previous.is("as");
    }
  }

  /** Tells the "as" after an expression from a value that is named so. */
  private static boolean endsValue(@Nullable Token token) {
    return token != null && (token.kind() != Kind.SIGN || token.is(")") || token.is("]"));
  }

  private Token next() {
    char c = text.charAt(start);
    if (Typography.isSpace(c)) {
      return token(Kind.SPACE, skip(start, i -> Typography.isSpace(text.charAt(i))));
    }
    if (text.startsWith("//", start)) {
      return token(Kind.LINE_COMMENT, endOfLine());
    }
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? token(Kind.INVALID, text.length()) : token(Kind.BLOCK_COMMENT, close + 2);
    }
    if (Typography.isQuote(c)) {
      return string();
    }
    if (isDigit(start) || (c == '.' && isDigit(start + 1))) {
      return number();
    }
    if (Typography.isSuperscript(c)) {
      int end = superscript(start);
      return token(Kind.SUPERSCRIPT, end, Typography.lowered(text.substring(start, end)));
    }
    int end = unitExpected ? unitWord(start) : word(start);
    if (end > start) {
      String word = Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
      if (TokenTypes.LITERALS.containsKey(word)) {
        return token(Kind.KEYWORD, end);
      }
      return unitExpected ? unit(end) : token(Kind.NAME, end, word);
    }
    if (at(start + 1) == '=' && TokenTypes.LITERALS.containsKey(c + "=")) {
      return token(Kind.SIGN, start + 2);
    }
    String sign = Typography.sign(c);
    return TokenTypes.LITERALS.containsKey(sign)
        ? token(Kind.SIGN, start + 1, sign)
        : token(Kind.INVALID, text.offsetByCodePoints(start, 1));
  }

  private Token string() {
    boolean straight = at(start) == '"';
    StringBuilder value = new StringBuilder();
    int curly = -1;
    int valueAtCurly = 0;
    int i = start + 1;
    for (; i < text.length() && at(i) != '\n' && at(i) != '\r'; i++) {
      if (at(i) == '"' || (!straight && Typography.isQuote(at(i)))) {
        return token(Kind.STRING, i + 1, value.toString());
      }
      if (Typography.isQuote(at(i))) {
        curly = i;
        valueAtCurly = value.length();
      } else if (at(i) == '\\' && (at(i + 1) == '"' || at(i + 1) == '\\')) {
        i++;
      }
      value.append(at(i));
    }
    return curly < 0
        ? token(Kind.INVALID, i)
        : token(Kind.STRING, curly + 1, value.substring(0, valueAtCurly));
  }

  /** "10⁻³" is one number, so that a unit may follow it. Its value is then "10^-3". */
  private Token number() {
    int end = skip(start, this::isDigit);
    if (at(end) == '.') {
      end = skip(end + 1, this::isDigit);
    }
    String value = text.substring(start, end);
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = afterSign(end + 1);
      if (isDigit(digits)) {
        String sign = digits > end + 1 ? Typography.sign(at(end + 1)) : "";
        end = skip(digits, this::isDigit);
        value += "e" + sign + text.substring(digits, end);
      }
    }
    int raised = superscript(end);
    return token(
        Kind.NUMBER,
        raised,
        raised > end ? value + "^" + Typography.lowered(text.substring(end, raised)) : value);
  }

  /** A unit goes on as long as a symbol follows the sign, so {@code 2 m*h} multiplies by h. */
  private Token unit(int firstEnd) {
    StringBuilder value = new StringBuilder(text.substring(start, firstEnd));
    int end = exponent(firstEnd, value);
    while (true) {
      String sign = at(end) == '.' ? "*" : Typography.sign(at(end));
      int symbolEnd = sign.equals("*") || sign.equals("/") ? unitWord(end + 1) : end + 1;
      if (symbolEnd == end + 1
          || at(symbolEnd) == '('
          || Units.find(text.substring(end + 1, symbolEnd)).isEmpty()
          || (previous != null
              && !previous.is("as")
              && names.contains(text.substring(end + 1, symbolEnd)))) {
        return token(Kind.UNIT, end, value.toString());
      }
      value.append(sign).append(text, end + 1, symbolEnd);
      end = exponent(symbolEnd, value);
    }
  }

  private int exponent(int from, StringBuilder value) {
    int end = superscript(from);
    if (end > from) {
      value.append('^').append(Typography.lowered(text.substring(from, end)));
      return end;
    }
    int digits = afterSign(from + 1);
    if (at(from) != '^' || !isDigit(digits)) {
      return from;
    }
    end = skip(digits, this::isDigit);
    if (at(end) == '.' && isDigit(end + 1)) {
      end = skip(end + 1, this::isDigit);
    }
    value
        .append('^')
        .append(digits > from + 1 ? Typography.sign(at(from + 1)) : "")
        .append(text, digits, end);
    return end;
  }

  private int afterSign(int i) {
    return at(i) == '+' || Typography.sign(at(i)).equals("-") ? i + 1 : i;
  }

  private int unitWord(int from) {
    return "%‰°".indexOf(at(from)) >= 0 ? word(from + 1) : word(from);
  }

  private int word(int from) {
    int end = from;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean inside =
          Character.isDigit(c)
              || Character.getType(c) == Character.NON_SPACING_MARK
              || Character.getType(c) == Character.COMBINING_SPACING_MARK
              || (c >= '₀' && c <= '₉');
      if (!(c == '_' || Character.isLetter(c) || (end > from && inside))) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private int superscript(int from) {
    return skip(from, i -> Typography.isSuperscript(at(i)));
  }

  private int endOfLine() {
    return skip(start, i -> at(i) != '\n' && at(i) != '\r');
  }

  private int skip(int from, IntPredicate goesOn) {
    int end = from;
    while (end < text.length() && goesOn.test(end)) {
      end++;
    }
    return end;
  }

  private boolean isDigit(int i) {
    return at(i) >= '0' && at(i) <= '9';
  }

  private char at(int i) {
    return i < text.length() ? text.charAt(i) : '\0';
  }

  private Token token(Kind kind, int end) {
    return token(kind, end, text.substring(start, end));
  }

  private Token token(Kind kind, int end, String value) {
    return new Token(kind, start, end - start, value);
  }
}
