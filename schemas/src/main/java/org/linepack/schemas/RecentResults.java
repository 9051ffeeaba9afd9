package org.linepack.schemas;

import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;

/** A pure function that remembers its last few results. Any thread may use it. */
final class RecentResults<K, V> {
    private static final int KEPT = 3;

    private final Function<K, V> function;
    private final Deque<Map.Entry<K, V>> latestFirst = new ConcurrentLinkedDeque<>();

    RecentResults(Function<K, V> function) {
        this.function = function;
    }

    V get(K key) {
        for (Map.Entry<K, V> known : latestFirst) {
            if (known.getKey().equals(key)) {
                return known.getValue();
            }
        }
        V value = function.apply(key);
        latestFirst.addFirst(Map.entry(key, value));
        if (latestFirst.size() > KEPT) {
            latestFirst.pollLast();
        }
        return value;
    }
}
