package org.betaframe.lang.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What an expression sees besides the declarations of its scope.
 *
 * @param subject the element that its statement is being applied to
 * @param owner the name of the declaration that it is part of, for messages
 * @param library whether it is the library's text, which sees none of the user's names
 * @param output whether it is part of an output
 */
public record Env(
    Map<String, Binding> locals,
    @Nullable MemberOrNode subject,
    String owner,
    boolean library,
    boolean output) {
  public static final Env EMPTY = new Env(Map.of(), null, "", false, false);
  public static final Env LIBRARY = new Env(Map.of(), null, "", true, false);

  /** A local name. It is evaluated in the scope that asks, which may be a variant of its own. */
  public interface Binding {
    Value in(Scope scope, Class<? extends Value> wanted);

    /** The names that it stands for, if it is a function's argument. */
    default Terms terms(Scope scope) {
      throw new InputException("this must be the name of a let or a random variable");
    }

    public static Binding of(Value value) {
      return (scope, wanted) ->
          value instanceof MemberOrNode element
              ? requireNonNull(scope.element(element.name()))
              : value;
    }
  }

  public Env with(String name, Binding binding) {
    Map<String, Binding> more = new HashMap<>(locals);
    more.put(name, binding);
    return new Env(more, subject, owner, library, output);
  }

  public Env on(MemberOrNode element) {
    return new Env(with("it", Binding.of(element)).locals, element, owner, library, output);
  }

  public Env of(String declaration) {
    return new Env(locals, subject, declaration, library, output);
  }

  public Env ofOutput(String name) {
    return new Env(locals, subject, name, library, true);
  }
}
