package org.betaframe.lang.evaluate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.lang.frame.Access;
import org.betaframe.lang.frame.Binary;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.Item;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.ListLiteral;
import org.betaframe.lang.frame.NumberLiteral;
import org.betaframe.lang.frame.Raised;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.frame.TextLiteral;
import org.betaframe.lang.frame.Unary;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.DecimalComma;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Syntax;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions in one scope, to values whose random parts are formulas. */
public final class Interpreter {
  /**
   * The library's formulas are long but cannot run away, so this many of their steps count as one.
   */
  private static final int LIBRARY_STEPS_AS_ONE = 64;

  private final Scope scope;
  final Names names;
  private int steps;
  private int librarySteps;

  public Interpreter(Scope scope) {
    this.scope = scope;
    names = new Names(scope);
  }

  /** {@code wanted} only steers the look-up of names; the caller checks what it gets. */
  public Value evaluate(Expression expression, Env env, Class<? extends Value> wanted) {
    Budget budget = scope.budget();
    int work = env.library() && ++librarySteps % LIBRARY_STEPS_AS_ONE != 0 ? 0 : 1;
    steps += work;
    if (steps > Limits.STEPS_OF_A_CASE) {
      throw new Budget.Exhausted(
          Syntax.at(expression),
          "this takes more than "
              + Limits.STEPS_OF_A_CASE
              + " steps in one case; look for functions that call each other many times");
    }
    budget.enter(expression, work);
    try {
      return dispatch(expression, env, wanted);
    } catch (InputException fault) {
      throw fault.at(Syntax.at(expression));
    } finally {
      budget.leave();
    }
  }

  /** The value of a let that is no function. */
  public Value body(LetStatement let, Env env) {
    return names.functions.body(let, env, Value.class);
  }

  /** The type at the head of a statement: an entry of that kind, or a user's name for one. */
  public Value head(Reference reference, Kind kind, Env env) {
    scope.budget().spend(1, reference);
    try {
      return names.head(reference, kind, env);
    } catch (InputException fault) {
      throw fault.at(Syntax.at(reference));
    }
  }

  /** Evaluates an expression that must have a type; {@code what} names it in the error. */
  public Value checked(Expression expression, Env env, Type type, String what) {
    Value value = evaluate(expression, env, type.wanted());
    String objection = type.objection(value);
    if (objection == null) {
      return value;
    }
    Location place = Syntax.at(expression);
    Type item = type instanceof Type.Several several ? several.item() : type;
    if (item instanceof Numeric numeric
        && numeric.dimensions().size() == 1
        && !numeric.dimensions().get(0).isNone()) {
      Fix fix = addUnit(expression, likelyUnit(expression, numeric.dimensions().get(0)));
      if (fix != null
          && value instanceof Quantity given
          && !given.fits(numeric.dimensions().get(0))) {
        throw blameComma(
            new InputException(
                place, what + " " + objection + "; add a unit, as in " + fix.replacement(), fix),
            expression);
      }
    }
    throw blameComma(new InputException(place, what + " " + objection), expression);
  }

  /** A fixed, bare number. */
  public double number(Expression expression, Env env, String what) {
    return ((Quantity) checked(expression, env, Numeric.FIXED.in(Dimension.NONE), what))
        .formula()
        .atMean();
  }

  /**
   * In a list or a call, 5,5 reads as two items. If one is at fault, the comma is the likely cause.
   */
  public static InputException blameComma(InputException fault, EObject culprit) {
    Document document = Document.of(culprit);
    Location place = document.locate(culprit);
    int end = place.offset() + place.length();
    while (end < document.text().length()
        && end < place.offset() + place.length() + 20
        && ",0123456789".indexOf(document.text().charAt(end)) >= 0) {
      end++;
    }
    Diagnostic comma =
        DecimalComma.within(document, document.locate(place.offset(), end - place.offset()));
    return comma == null
        ? fault
        : new InputException(comma.location(), comma.message(), comma.fix());
  }

  /**
   * The unit of the nearest number beside it that has this dimension, or else the customary one.
   */
  private static Unit likelyUnit(Expression bare, Dimension dimension) {
    int offset = Syntax.at(bare).offset();
    EObject statement = bare;
    while (!(statement instanceof Statement) && statement.eContainer() != null) {
      statement = statement.eContainer();
    }
    Unit likeliest = dimension.customaryUnit();
    int nearest = Integer.MAX_VALUE;
    for (Iterator<EObject> all = statement.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof NumberLiteral number && number.getUnit() != null) {
        Location place = Syntax.at(number);
        try {
          Unit unit = Literals.unit(number.getUnit(), place);
          if (unit.dimension().equals(dimension) && Math.abs(place.offset() - offset) < nearest) {
            likeliest = unit;
            nearest = Math.abs(place.offset() - offset);
          }
        } catch (InputException unknownUnit) {
          // It gets an error of its own.
        }
      }
    }
    return likeliest;
  }

  private static @Nullable Fix addUnit(Expression expression, Unit unit) {
    Expression bare = expression instanceof Unary signed ? signed.getOperand() : expression;
    if (!(bare instanceof NumberLiteral number)
        || number.getUnit() != null
        || unit.symbol().isEmpty()) {
      return null;
    }
    Location place =
        Document.of(number).locate(number, FramePackage.Literals.NUMBER_LITERAL__DIGITS);
    return new Fix(
        "Add the unit " + unit.symbol(),
        place,
        Document.of(number).textOf(place) + " " + unit.symbol());
  }

  /** The distinct items of a selector, of which there must be some. */
  public List<Value> selection(Expression selector, Env env) {
    Set<Object> seen = new HashSet<>();
    List<Value> items =
        Values.itemsOf(evaluate(selector, env, MemberOrNode.class)).stream()
            .filter(item -> seen.add(item instanceof MemberOrNode element ? element.name() : item))
            .toList();
    if (items.isEmpty()) {
      throw new InputException(
          Syntax.at(selector), "'" + Syntax.quote(selector) + "' selects nothing");
    }
    if (items.stream().anyMatch(item -> item instanceof Member member && member.isWeak())) {
      throw new InputException(
          Syntax.at(selector),
          "weak_axis(…) is for responses and properties; here, name the member itself");
    }
    scope.budget().spend(items.size(), selector);
    scope.index().selected(selector, items);
    return items;
  }

  public <T extends MemberOrNode> List<T> select(Expression selector, Env env, Class<T> sort) {
    List<T> elements = new ArrayList<>();
    for (Value item : selection(selector, env)) {
      if (!sort.isInstance(item)) {
        String wanted =
            sort == Node.class ? "nodes" : sort == Member.class ? "members" : "members or nodes";
        throw new InputException(
            Syntax.at(selector),
            "this statement applies to "
                + wanted
                + ", but "
                + (item instanceof MemberOrNode other ? other.name() : "this")
                + " is "
                + item.describe());
      }
      elements.add(sort.cast(item));
    }
    return elements;
  }

  /** Reads {@code 1.2 * (G + P) + 1.6 * Q} or {@code [G, P]} as names with factors. */
  Terms terms(Expression expression, Env env) {
    if (expression instanceof ListLiteral list) {
      return list.getElements().stream()
          .map(item -> terms(item, env))
          .reduce(new Terms(Map.of()), Terms::plus);
    }
    if (expression instanceof Binary sum
        && (sum.getOperator().equals("+") || sum.getOperator().equals("-"))) {
      return terms(sum.getLeft(), env)
          .plus(terms(sum.getRight(), env).times(sum.getOperator().equals("+") ? 1 : -1));
    }
    if (expression instanceof Binary product && product.getOperator().equals("*")) {
      return terms(product.getRight(), env)
          .times(number(product.getLeft(), env, "a factor, which stands before its load,"));
    }
    String name = Syntax.bareName(expression);
    Env.Binding local = env.locals().get(name);
    if (local != null) {
      return local.terms(scope);
    }
    if (variesByElement(expression, env)) {
      return new Terms(Map.of(name, 1.0));
    }
    Value value = evaluate(expression, env, Value.class);
    if (value instanceof Terms combination) {
      return combination;
    }
    if (!(value instanceof Quantity) || scope.find(Space.VALUE, name) == null) {
      throw new InputException(
          Syntax.at(expression), "this must be the name of a let or a random variable");
    }
    return new Terms(Map.of(name, 1.0));
  }

  private Value dispatch(Expression expression, Env env, Class<? extends Value> wanted) {
    if (expression instanceof Reference reference) {
      return names.resolve(reference, env, wanted);
    }
    if (expression instanceof NumberLiteral number) {
      return Quantity.of(
          Literals.number(number.getDigits()), number.getUnit() == null ? Unit.ONE : unit(number));
    }
    if (expression instanceof Binary binary) {
      return binary(binary, env);
    }
    if (expression instanceof Unary unary) {
      if (unary.getOperator().equals("not")) {
        return new Condition(Expr.of(Arithmetic.NOT, condition(unary.getOperand(), env)));
      }
      Quantity operand = quantity(unary.getOperand(), env);
      return unary.getOperator().equals("-") ? operand.negated() : operand;
    }
    if (expression instanceof Raised raised) {
      return quantity(raised.getBase(), env)
          .power(Quantity.number(Literals.exponent(raised.getExponent())));
    }
    if (expression instanceof ListLiteral list) {
      List<Value> items = new ArrayList<>();
      for (Expression item : list.getElements()) {
        items.add(evaluate(item, env, wanted));
      }
      Values values = Values.of(items);
      scope.budget().spend(values.items().size(), list);
      return values;
    }
    if (expression instanceof Access access) {
      return property(access, env);
    }
    if (expression instanceof Item item) {
      return item(item, env, wanted);
    }
    return new Text(((TextLiteral) expression).getText());
  }

  private Value property(Access access, Env env) {
    Value owner = evaluate(access.getOwner(), env, MemberOrNode.class);
    Catalogue catalogue = scope.program().catalogue;
    Entry entry =
        catalogue
            .find(Kind.PROPERTY, access.getName())
            .orElseThrow(
                () -> {
                  List<String> known =
                      catalogue.entries(Kind.PROPERTY).stream().map(Entry::name).toList();
                  return InputException.unknown(
                      Syntax.nameOf(access),
                      "property",
                      access.getName(),
                      known,
                      "; there are " + String.join(", ", known));
                });
    Arguments.Given of = new Arguments.Given(owner, Syntax.at(access), "");
    return entry
        .body()
        .apply(
            new Arguments(
                entry,
                Map.of("of", List.of(of)),
                scope.contextAt(access),
                env.subject(),
                env.output()));
  }

  private static Unit unit(NumberLiteral number) {
    return Units.find(number.getUnit())
        .orElseGet(
            () ->
                Literals.unit(
                    number.getUnit(),
                    Document.of(number)
                        .locate(number, FramePackage.Literals.NUMBER_LITERAL__UNIT)));
  }

  /** Whether it is a name of which each element has its own value. */
  private boolean variesByElement(Expression expression, Env env) {
    String name = Syntax.bareName(expression);
    Declared declared =
        env.library() || env.locals().containsKey(name) ? null : scope.find(Space.VALUE, name);
    return declared != null && scope.variesByElement(declared);
  }

  private Value item(Item item, Env env, Class<? extends Value> wanted) {
    if (wanted != Label.OfScenario.class
        && variesByElement(item.getList(), env)
        && evaluate(item.getIndex(), env, MemberOrNode.class) instanceof MemberOrNode element) {
      return evaluate(item.getList(), env.on(element), wanted);
    }
    List<Value> items = Values.itemsOf(evaluate(item.getList(), env, wanted));
    if (!items.isEmpty() && items.get(0) instanceof Label.OfScenario) {
      return scope.scenarioOf(
          Syntax.bareName(item.getList()), evaluate(item.getIndex(), env, MemberOrNode.class));
    }
    long index =
        Math.round(
            ((Quantity) checked(item.getIndex(), env, Numeric.WHOLE, "an index"))
                .formula()
                .atMean());
    if (index < 1 || index > items.size()) {
      throw new InputException(
          "there is no item " + index + "; this list has items 1 to " + items.size());
    }
    return items.get((int) index - 1);
  }

  /** Where the left side is fixed and decides, the right side need not have a value. */
  private Condition logic(Binary binary, Env env) {
    boolean and = binary.getOperator().equals("and");
    Expr left = condition(binary.getLeft(), env);
    if (env.library()
        && left.isConstant()
        && left.simplification() == null
        && left.atMean() == (and ? 0 : 1)) {
      return new Condition(left);
    }
    try {
      return new Condition(
          Expr.of(and ? Arithmetic.AND : Arithmetic.OR, left, condition(binary.getRight(), env)));
    } catch (UndefinedException none) {
      if (left.isConstant() && left.atMean() == (and ? 0 : 1)) {
        return new Condition(left);
      }
      throw none;
    }
  }

  private Value binary(Binary binary, Env env) {
    String operator = binary.getOperator();
    if (operator.equals("and") || operator.equals("or")) {
      return logic(binary, env);
    }
    Value left = evaluate(binary.getLeft(), env, Value.class);
    if (left instanceof Text text && (operator.equals("==") || operator.equals("!="))) {
      Value right =
          checked(binary.getRight(), env, new Type.Instance(Text.class, "a text"), "this");
      return Condition.of(text.equals(right) == operator.equals("=="));
    }
    Quantity a = asQuantity(left, binary.getLeft());
    Quantity b = quantity(binary.getRight(), env);
    try {
      return switch (operator) {
        case "+" -> a.plus(b);
        case "-" -> a.minus(b);
        case "*" -> a.times(b);
        case "/" -> a.over(b);
        case "^" -> a.power(b);
        case "<" -> a.compare(Arithmetic.LESS, b);
        case "<=" -> a.compare(Arithmetic.LESS_OR_EQUAL, b);
        case ">" -> b.compare(Arithmetic.LESS, a);
        case ">=" -> b.compare(Arithmetic.LESS_OR_EQUAL, a);
        case "==" -> a.compare(Arithmetic.EQUAL, b);
        default -> new Condition(Expr.of(Arithmetic.NOT, a.compare(Arithmetic.EQUAL, b).formula()));
      };
    } catch (InputException mismatch) {
      Fix first = addUnit(binary.getLeft(), b.unit());
      Fix fix =
          operator.equals("^")
              ? null
              : first != null ? first : addUnit(binary.getRight(), a.unit());
      throw new InputException(Syntax.at(binary), String.valueOf(mismatch.getMessage()), fix);
    }
  }

  private Quantity quantity(Expression expression, Env env) {
    return asQuantity(evaluate(expression, env, Value.class), expression);
  }

  private static Quantity asQuantity(Value value, Expression expression) {
    if (value instanceof Quantity quantity) {
      return quantity;
    }
    throw new InputException(
        Syntax.at(expression),
        "'"
            + Syntax.quote(expression)
            + "' is "
            + value.describe()
            + ", but a number is needed here");
  }

  private Expr condition(Expression expression, Env env) {
    return ((Condition)
            checked(expression, env, new Type.Instance(Condition.class, "a condition"), "this"))
        .formula();
  }
}
