package org.linepack.formats.keys;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;

/**
 * The keys that describe one record of type {@code R}. Declaring a key here, in a static field, is all it takes for it
 * to be checked, written and shown in the schema, in the order declared. The record's builder reads through the field.
 */
public final class KeySet<R> implements ValueType<R> {
    /** A key that joins its set once it has its {@linkplain Key#description description}. */
    public interface Declaration<V> {
        Key<V> means(String description);
    }

    private final Map<String, Key<?>> keys = new LinkedHashMap<>();
    private final Map<String, BiFunction<R, Case, Optional<KeyTree>>> writers = new LinkedHashMap<>();
    private Optional<R> defaults = Optional.empty();
    private Function<R, List<Key<?>>> together = source -> List.of();

    /** A set whose keys take their defaults from a record. */
    public static <R> KeySet<R> withDefaults(R defaults) {
        KeySet<R> set = new KeySet<>();
        set.defaults = Optional.of(defaults);
        return set;
    }

    /** A key that is always written. It has a default only if the set has. */
    public <V> Declaration<V> key(String name, ValueType<V> type, Function<R, V> getter) {
        return text -> add(new Key<>(name, type, defaults.map(getter), text), getter.andThen(Optional::of));
    }

    public <V> Declaration<V> key(String name, ValueType<V> type, V usual, Function<R, V> getter) {
        return text -> add(Key.of(name, type, usual, text), getter.andThen(Optional::of));
    }

    /** A number that is written only where it differs from its default. */
    public Declaration<Number> sparse(String name, Range type, double usual, Function<R, Number> getter) {
        Predicate<Number> differs = value -> Double.compare(value.doubleValue(), usual) != 0;
        return text -> add(
                Key.of(name, type, usual, text),
                r -> Optional.of(getter.apply(r)).filter(differs));
    }

    /** A key whose value the record may lack. */
    public <V> Declaration<V> optional(String name, ValueType<V> type, Function<R, Optional<V>> getter) {
        return text -> add(Key.of(name, type, text), getter);
    }

    public Declaration<Number> optionalNumber(String name, Range type, Function<R, OptionalDouble> getter) {
        return optional(
                name,
                type,
                getter.andThen(
                        number -> number.stream().<Number>mapToObj(v -> v).findAny()));
    }

    /** A key that holds a list of elements by their ids. */
    public <E> Declaration<?> elements(String name, KeySet<E> kind, Function<R, List<E>> list, Function<E, String> id) {
        return key(name, new ById<>(kind), source -> byId(list.apply(source), id, each -> each));
    }

    /** A key that is used up in reading, such as a file's name or a scale, and so is never written. */
    public <V> Declaration<V> input(String name, ValueType<V> type) {
        return text -> input(Key.of(name, type, text));
    }

    public <V> Declaration<V> input(String name, ValueType<V> type, V usual) {
        return text -> input(Key.of(name, type, usual, text));
    }

    public <V> Key<V> input(Key<V> key) {
        keys.put(key.name(), key);
        return key;
    }

    /** A key that is written where the getter gives a value. */
    public <V> Key<V> add(Key<V> key, Function<R, Optional<V>> getter) {
        writers.put(
                key.name(),
                (source, day) -> getter.apply(source).map(v -> key.type().write(v, day)));
        return input(key);
    }

    /** Adds a key that holds the id of an element, where the record holds its index. */
    public KeySet<R> naming(Key<String> key, ToIntFunction<R> index, BiFunction<Case, Integer, String> id) {
        writers.put(
                input(key).name(),
                (source, day) -> Optional.of(key.type().write(id.apply(day, index.applyAsInt(source)), day)));
        return this;
    }

    /** Likewise for a list of ids. */
    public KeySet<R> namingAll(
            Key<List<String>> key, Function<R, List<Integer>> indexes, BiFunction<Case, Integer, String> id) {
        writers.put(
                input(key).name(),
                (source, day) -> Optional.of(key.type()
                        .write(
                                indexes.apply(source).stream()
                                        .map(i -> id.apply(day, i))
                                        .toList(),
                                day)));
        return this;
    }

    /** Adds the keys that another set has so far, which describe a part that the record may have. */
    public <P> KeySet<R> including(KeySet<P> set, Function<R, Optional<P>> part) {
        keys.putAll(set.keys);
        set.writers.forEach((name, writer) ->
                writers.put(name, (source, day) -> part.apply(source).flatMap(p -> writer.apply(p, day))));
        return this;
    }

    /** Has some keys written side by side in the order given, where the first declared of them would stand. */
    public void writeTogether(Function<R, List<Key<?>>> order) {
        together = order;
    }

    public Map<String, Key<?>> keys() {
        return Collections.unmodifiableMap(keys);
    }

    public static <E, V> Map<String, V> byId(Collection<E> elements, Function<E, String> id, Function<E, V> value) {
        return elements.stream().collect(Collectors.toMap(id, value, (first, last) -> last, LinkedHashMap::new));
    }

    @Override
    public boolean suits(KeyTree node) {
        return node instanceof KeyTree.Keys || node instanceof KeyTree.Empty;
    }

    @Override
    public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
        KeyTree.Keys checked = new KeyTree.Keys(node.place());
        node.entries().forEach((name, value) -> {
            Key<?> declared = keys.get(name);
            if (declared == null) {
                String hint = NumberText.plain(name) >= 0 && value instanceof KeyTree.Empty
                        ? "; write decimals with a point, and thousands without a comma"
                        : Messages.nearest(name, keys.keySet());
                problems.error(value.place(), "unknown key " + Messages.quote(ValueType.join(key, name)) + hint);
            } else if (!(value instanceof KeyTree.Removed)) {
                checked.put(name, declared.type().check(value, ValueType.join(key, name), problems));
            }
        });
        return checked;
    }

    @Override
    public String expected() {
        return "a set of keys (" + Messages.list(keys.keySet()) + ")";
    }

    @Override
    public KeyTree.Keys write(R source, Case day) {
        List<String> group = together.apply(source).stream().map(Key::name).toList();
        KeyTree.Keys written = new KeyTree.Keys("");
        writers.keySet().stream()
                .flatMap(name -> group.contains(name) ? group.stream() : Stream.of(name))
                .distinct()
                .forEach(name -> Objects.requireNonNull(writers.get(name))
                        .apply(source, day)
                        .ifPresent(value -> written.put(name, value)));
        return written;
    }
}
