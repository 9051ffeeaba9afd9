package org.linepack.formats.keys;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.formats.text.NumberText;

/** A value in the tree of a case's keys, with the file and line that it came from. */
public sealed interface KeyTree {
    String place();

    /** What is under each key, if this is a set of keys. */
    default Map<String, KeyTree> entries() {
        return Map.of();
    }

    /** Whether this is a switch in the given position. */
    default boolean isSwitch(boolean on) {
        double value = this instanceof Text text
                ? NumberText.onOrOff(text.text())
                : this instanceof Num number ? number.value() : Double.NaN;
        return value == (on ? 1 : 0);
    }

    /** Text as it was written. What it means depends on its key, so an id such as {@code no} or {@code 01} is kept. */
    record Text(String text, String place) implements KeyTree {}

    /** A number, or a switch as 1 or 0. */
    record Num(double value, String place) implements KeyTree {}

    /** A key with nothing after it. */
    record Empty(String place) implements KeyTree {}

    /** An explicit {@code null}, which takes away what a file or the case gave. */
    record Removed(String place) implements KeyTree {}

    /** What a network file holds but the model cannot. It is an error unless the case overrides it. */
    record Unusable(String cause, String place) implements KeyTree {}

    /** A value whose fault has been reported, so that nothing more need be said about it. */
    record Reported(String place) implements KeyTree {}

    /** A list. */
    record Items(List<KeyTree> items, String place) implements KeyTree {}

    /** Keys and their values, in the order written. */
    record Keys(Map<String, KeyTree> entries, String place) implements KeyTree {
        public Keys(String place) {
            this(new LinkedHashMap<>(), place);
        }

        public Keys put(String key, KeyTree value) {
            entries.put(key, value);
            return this;
        }

        public Keys put(Key<?> key, KeyTree value) {
            return put(key.name(), value);
        }

        public Keys put(Key<Number> key, double value) {
            return put(key, new Num(value, place));
        }

        public Keys put(Key<Boolean> key, boolean on) {
            return put(key, new Num(on ? 1 : 0, place));
        }

        public Keys put(Key<String> key, String text) {
            return put(key, new Text(text, place));
        }

        /** What is under a key, which is {@link Empty} if the key is absent. */
        public KeyTree get(Key<?> key) {
            return entries.getOrDefault(key.name(), new Empty(place));
        }

        public boolean has(String key) {
            return entries.containsKey(key);
        }

        public Keys under(Key<?> key) {
            return under(key.name());
        }

        /** The keys under a key, or none if it holds anything else. */
        public Keys under(String key) {
            return entries.get(key) instanceof Keys keys ? keys : new Keys(place);
        }

        /** These keys with others laid over them, key by key at every depth. Neither is changed. */
        public Keys overlaid(Keys top) {
            Keys merged = new Keys(new LinkedHashMap<>(entries), place);
            top.entries.forEach((key, value) -> {
                if (entries.get(key) instanceof Keys below && value instanceof Keys above) {
                    boolean otherKindOfCost = key.equals("cost") && below.has("points") != above.has("points");
                    merged.put(key, otherKindOfCost ? above : below.overlaid(above));
                } else if (!(entries.get(key) instanceof Keys && addsNothing(key, value))) {
                    merged.put(key, value);
                }
            });
            return merged;
        }

        /** Saying that a unit is committed keeps the terms that it has. */
        private static boolean addsNothing(String key, KeyTree value) {
            return value instanceof Empty || (key.equals("commit") && value.isSwitch(true));
        }
    }
}
