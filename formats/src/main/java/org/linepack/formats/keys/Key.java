package org.linepack.formats.keys;

import java.util.Optional;
import org.linepack.formats.text.Messages;

/**
 * A key of {@code case.yaml}.
 *
 * @param usual its default, unless it has none or that depends on other keys
 * @param description the sentence that an editor shows, in which {@code %s} stands for the default
 */
public record Key<V>(String name, ValueType<V> type, Optional<V> usual, String description) {
    public Key {
        description = description.replace("%s", usual.map(Key::shown).orElse(""));
    }

    public static <V> Key<V> of(String name, ValueType<V> type, String description) {
        return new Key<>(name, type, Optional.empty(), description);
    }

    public static <V> Key<V> of(String name, ValueType<V> type, V usual, String description) {
        return new Key<>(name, type, Optional.of(usual), description);
    }

    private static String shown(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Messages.number(number.doubleValue()) : "none";
        }
        return value.toString();
    }
}
