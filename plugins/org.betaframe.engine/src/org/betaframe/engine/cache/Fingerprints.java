package org.betaframe.engine.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.Section;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * Digests of what a result depends on, without the places in the text. Records, lists, maps, arrays
 * and formulas are read to the bottom; an object of any other class never matches another.
 */
public final class Fingerprints {
  private static final double[] FRACTILES = {-5, -2, -0.5, 0.5, 2, 5};

  private static final ClassValue<List<java.lang.reflect.Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<java.lang.reflect.Method> computeValue(Class<?> type) {
          List<java.lang.reflect.Method> accessors =
              Stream.of(type.getRecordComponents())
                  .filter(component -> component.getType() != Location.class)
                  .map(RecordComponent::getAccessor)
                  .toList();
          accessors.forEach(java.lang.reflect.Method::trySetAccessible);
          return accessors;
        }
      };

  /** Short texts stand for themselves, which spares most of the hashing. */
  private static final int LONGEST = 120;

  private final IdentityHashMap<Object, String> known = new IdentityHashMap<>(4096);
  private final MessageDigest digest;

  public Fingerprints() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The key of an analysis's findings. Parts that inputs share are read once. */
  public synchronized String key(AnalysisInput input) {
    return of(input);
  }

  /** The same for sections that are made of the same formulas. */
  public synchronized String key(Section section) {
    return of(section);
  }

  private String of(@Nullable Object thing) {
    if (thing == null
        || thing instanceof Integer
        || thing instanceof Long
        || thing instanceof Boolean) {
      return String.valueOf(thing);
    }
    if (thing instanceof Operation.Constant constant) {
      return of(constant.value());
    }
    if (thing instanceof Double number) {
      return Long.toHexString(Double.doubleToLongBits(number));
    }
    if (thing instanceof String text) {
      return text.length() + ":" + text;
    }
    if (thing instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    }
    String print = known.get(thing);
    if (print == null) {
      StringBuilder whole =
          new StringBuilder(thing instanceof Record ? thing.getClass().getSimpleName() : "")
              .append('(');
      for (Object part : parts(thing)) {
        whole.append(of(part)).append(',');
      }
      print =
          whole.length() < LONGEST
              ? whole + ")"
              : Base64.getEncoder()
                  .encodeToString(
                      Arrays.copyOf(digest.digest(whole.toString().getBytes(UTF_8)), 18));
      known.put(thing, print);
    }
    return print;
  }

  private Collection<?> parts(Object thing) {
    if (thing instanceof Expr formula) {
      List<Object> parts = new ArrayList<>(formula.operands());
      parts.add(formula.operation());
      return parts;
    }
    if (thing instanceof List<?> list) {
      return list;
    }
    if (thing instanceof Set<?> set) {
      return set.stream().map(this::of).sorted().toList();
    }
    if (thing instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey()) + "=" + of(entry.getValue()))
          .sorted()
          .toList();
    }
    if (thing instanceof Variables variables) {
      return List.of(variables.all(), variables.pairs(), variables.fields());
    }
    if (thing instanceof Distribution law) {
      return List.of(
          law.getClass().getName(),
          law.mean(),
          law.standardDeviation(),
          DoubleStream.of(FRACTILES).map(law::fromStandardNormal).toArray());
    }
    if (thing.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(thing)).mapToObj(i -> Array.get(thing, i)).toList();
    }
    if (!(thing instanceof Record)) {
      return List.of(stranger());
    }
    List<@Nullable Object> parts = new ArrayList<>();
    for (java.lang.reflect.Method accessor : ACCESSORS.get(thing.getClass())) {
      try {

        parts.add(accessor.invoke(thing));
      } catch (ReflectiveOperationException closed) {
        parts.add(stranger());
      }
    }
    return parts;
  }

  /** Keys outlive the process, so a count would not keep strangers apart. */
  private static String stranger() {
    return UUID.randomUUID().toString();
  }
}
