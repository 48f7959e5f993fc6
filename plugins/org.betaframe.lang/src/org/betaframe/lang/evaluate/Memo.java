package org.betaframe.lang.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.RemovedException;
import org.eclipse.emf.ecore.EObject;

/** Works each thing out once, remembers its fault too, and finds cycles. */
public final class Memo<K extends EObject, V> {
  private final Function<K, String> naming;
  private final Map<K, V> values = new HashMap<>();
  private final Map<K, RuntimeException> faults = new HashMap<>();
  private final Set<K> open = new LinkedHashSet<>();

  public Memo(Function<K, String> naming) {
    this.naming = naming;
  }

  public boolean isOpen(K key) {
    return open.contains(key);
  }

  public V get(K key, Supplier<V> work) {
    V value = values.get(key);
    if (value != null) {
      return value;
    }
    RuntimeException fault = faults.get(key);
    if (fault != null) {
      throw fault;
    }
    if (!open.add(key)) {
      String cycle =
          open.stream().dropWhile(other -> !other.equals(key)).map(naming).collect(joining(" → "));
      throw new InputException(
          Syntax.nameOf(key),
          "'" + naming.apply(key) + "' depends on itself: " + cycle + " → " + naming.apply(key));
    }
    try {
      value = work.get();
      values.put(key, value);
      return value;
    } catch (InputException bad) {
      InputException placed = bad.at(Syntax.nameOf(key));
      faults.put(key, placed);
      throw placed;
    } catch (UndefinedException | RemovedException | NeedsElement absent) {
      faults.put(key, absent);
      throw absent;
    } finally {
      open.remove(key);
    }
  }
}
