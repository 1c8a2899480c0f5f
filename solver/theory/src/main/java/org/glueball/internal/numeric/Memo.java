package org.glueball.internal.numeric;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * A concurrent cache of pure results. Unlike {@code computeIfAbsent} it holds no lock while
 * computing, so computations may recurse; two threads may both compute, and the first result stays.
 */
public final class Memo<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();

  /** Returns the value of a key, computing it if need be. */
  public V get(K key, Supplier<V> compute) {
    V known = values.get(key);
    if (known != null) {
      return known;
    }
    V computed = compute.get();
    return Objects.requireNonNullElse(values.putIfAbsent(key, computed), computed);
  }
}
