package org.betaframe.study.catalogue;

import java.util.List;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.jspecify.annotations.Nullable;

/** What a parameter takes. */
public sealed interface Type permits Type.Instance, Type.Choice, Type.Several, Type.Names, Numeric {
  /** For the manual and for messages: "a positive length". */
  String describe();

  /** What is wrong with a value, as in "must be a node, not a section"; null if it fits. */
  @Nullable String objection(Value value);

  /** The class of value that a name here stands for sooner than for another of the same name. */
  default Class<? extends Value> wanted() {
    return Value.class;
  }

  /** Names of values with factors, which are passed as {@link Terms}. */
  record Names(String describe) implements Type {
    @Override
    public @Nullable String objection(Value value) {
      return null;
    }
  }

  /** Any value of a class. */
  record Instance(Class<? extends Value> sort, String describe) implements Type {
    public static final Type NODE = new Instance(Node.class, "a node");
    public static final Type MEMBER = new Instance(Member.class, "a member");
    public static final Type ANY = new Instance(Value.class, "any value");
    public static final Type ELEMENT = new Instance(MemberOrNode.class, "a member or node");
    public static final Type CHECK = new Instance(Label.OfCheck.class, "a check");
    public static final Type SCENARIO = new Instance(Label.OfScenario.class, "a scenario");
    public static final Type QUOTED = new Instance(Quoted.class, "an expression");

    @Override
    public Class<? extends Value> wanted() {
      return sort;
    }

    @Override
    public @Nullable String objection(Value value) {
      return sort.isInstance(value) ? null : "must be " + describe + ", not " + value.describe();
    }
  }

  /** One of a few words, which need no quotes and no declaration. */
  record Choice(List<String> words) implements Type {
    public Choice(String... words) {
      this(List.of(words));
    }

    @Override
    public String describe() {
      int last = words.size() - 1;
      return String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    @Override
    public @Nullable String objection(Value value) {
      return value instanceof Text word && words.contains(word.text())
          ? null
          : "must be " + describe();
    }
  }

  /** One value, or a list of them. */
  record Several(Type item) implements Type {
    @Override
    public String describe() {
      return item.describe() + ", or a list";
    }

    @Override
    public @Nullable String objection(Value value) {
      List<Value> items = Values.itemsOf(value);
      for (Value each : items) {
        String objection = item.objection(each);
        if (objection != null) {
          return objection;
        }
      }
      return items.isEmpty() ? "must not be an empty list" : null;
    }

    @Override
    public Class<? extends Value> wanted() {
      return item.wanted();
    }
  }
}
