package org.linepack.formats.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;

/** What a key may hold, which is a {@code V} in the records. Input is checked against it, and the schema made from it. */
public interface ValueType<V> {
    /** Reports what does not fit. In the tree that it returns, numbers are parsed and what was removed is gone. */
    default KeyTree check(KeyTree node, String key, ProblemLog problems) {
        if (node instanceof KeyTree.Reported) {
            return node;
        }
        if (node instanceof KeyTree.Unusable unusable) {
            return refuse(node, key + ": " + unusable.cause(), problems);
        }
        if (!suits(node)) {
            String subject = key.isEmpty() ? "a case" : key;
            return refuse(node, subject + " must be " + expected() + ", but is " + describe(node), problems);
        }
        return convert(node, key, problems);
    }

    /** Whether the node is of the right kind, whatever its content. */
    boolean suits(KeyTree node);

    KeyTree convert(KeyTree node, String key, ProblemLog problems);

    String expected();

    KeyTree write(V value, Case day);

    /** This type or another. The writer uses this one. */
    default ValueType<V> or(ValueType<?> other) {
        return new Either<>(this, other, this);
    }

    default ValueType<V> oneOrMore() {
        return or(new ListOf<>(this));
    }

    private static KeyTree refuse(KeyTree node, String cause, ProblemLog problems) {
        problems.error(node.place(), cause);
        return new KeyTree.Reported(node.place());
    }

    private static String describe(KeyTree node) {
        if (node instanceof KeyTree.Text text) {
            return Messages.quote(text.text());
        }
        if (node instanceof KeyTree.Num number) {
            return Messages.number(number.value());
        }
        return node instanceof KeyTree.Keys ? "a set of keys" : node instanceof KeyTree.Items ? "a list" : "empty";
    }

    /**
     * A number from {@code least} to {@code most}.
     *
     * @param strict whether {@code least} itself is excluded
     * @param unlimited whether {@code none} or {@code .inf} may stand for no limit
     */
    record Range(double least, double most, boolean strict, boolean whole, boolean unlimited)
            implements ValueType<Number> {
        public static final Range ANY = new Range(-InputLimits.MAGNITUDE, InputLimits.MAGNITUDE, false, false, false);
        public static final Range NOT_NEGATIVE = ANY.from(0);
        public static final Range POSITIVE = ANY.above(0);
        public static final Range LIMIT = new Range(0, InputLimits.MAGNITUDE, false, false, true);
        public static final Range RATIO = ANY.from(1).upTo(1000);
        public static final Range MINUTES = whole(0, 7 * 24 * 60);
        public static final Set<String> NO_LIMIT = Set.of("none", "inf", ".inf", "infinity");

        public static Range whole(int least, int most) {
            return new Range(least, most, false, true, false);
        }

        public Range from(double bound) {
            return new Range(bound, most, false, whole, unlimited);
        }

        public Range above(double bound) {
            return new Range(bound, most, true, whole, unlimited);
        }

        public Range upTo(double bound) {
            return new Range(least, bound, strict, whole, unlimited);
        }

        public boolean allows(double value) {
            boolean inRange = (strict ? value > least : value >= least) && value <= most;
            return (unlimited && value == Double.POSITIVE_INFINITY)
                    || (inRange && (!whole || value == Math.rint(value)));
        }

        @Override
        public boolean suits(KeyTree node) {
            return !Double.isNaN(value(node));
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            double value = value(node);
            return allows(value)
                    ? new KeyTree.Num(value, node.place())
                    : refuse(node, key + " must be " + demand(value) + ", but is " + describe(node), problems);
        }

        /** The part of the rule that a value breaks. */
        public String demand(double value) {
            if (value > most) {
                return "at most " + Messages.number(most);
            }
            if (strict ? value <= least : value < least) {
                return (strict ? "above " : "at least ") + Messages.number(least);
            }
            return expected();
        }

        @Override
        public String expected() {
            return whole ? "a whole number" : "a number";
        }

        @Override
        public KeyTree write(Number value, Case day) {
            return new KeyTree.Num(value.doubleValue(), "");
        }

        private double value(KeyTree node) {
            if (node instanceof KeyTree.Text text) {
                boolean none = unlimited && NO_LIMIT.contains(text.text().toLowerCase(Locale.ROOT));
                return none
                        ? Double.POSITIVE_INFINITY
                        : NumberText.plain(text.text().strip());
            }
            return node instanceof KeyTree.Num number ? number.value() : Double.NaN;
        }
    }

    /** True or false, or 1 or 0. */
    record Switch(boolean writtenAsDigit) implements ValueType<Boolean> {
        public static final Switch SWITCH = new Switch(false);

        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Num
                    || (node instanceof KeyTree.Text t && !Double.isNaN(NumberText.onOrOff(t.text())));
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            return node instanceof KeyTree.Text text
                    ? new KeyTree.Num(NumberText.onOrOff(text.text()), node.place())
                    : node;
        }

        @Override
        public String expected() {
            return "true or false (1 or 0)";
        }

        @Override
        public KeyTree write(Boolean on, Case day) {
            return writtenAsDigit ? new KeyTree.Num(on ? 1 : 0, "") : new KeyTree.Text(on.toString(), "");
        }
    }

    /** Any text, or one of some choices if there are any. */
    record Text(List<String> choices) implements ValueType<String> {
        public static final Text TEXT = choice();

        public static Text choice(String... choices) {
            return new Text(List.of(choices));
        }

        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Text text && !text.text().isEmpty();
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            if (choices.isEmpty()) {
                return node;
            }
            for (String choice : choices) {
                if (choice.equalsIgnoreCase(((KeyTree.Text) node).text())) {
                    return new KeyTree.Text(choice, node.place());
                }
            }
            return refuse(node, key + " must be " + expected() + ", but is " + describe(node), problems);
        }

        @Override
        public String expected() {
            return choices.isEmpty() ? "text" : "one of " + String.join(", ", choices);
        }

        @Override
        public KeyTree write(String text, Case day) {
            return new KeyTree.Text(text, "");
        }
    }

    /** Keys that the user names, such as the ids of elements. */
    record ById<E>(ValueType<E> element) implements ValueType<Map<String, E>> {
        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Keys || node instanceof KeyTree.Empty;
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            KeyTree.Keys checked = new KeyTree.Keys(node.place());
            node.entries().forEach((id, value) -> {
                if (id.isBlank()) {
                    problems.error(value.place(), "an entry of " + key + " has no id");
                } else if (!(value instanceof KeyTree.Removed)) {
                    checked.put(id, element.check(value, join(key, id), problems));
                }
            });
            return checked;
        }

        @Override
        public String expected() {
            return "a set of entries, each written as 'ID: ...'";
        }

        @Override
        public KeyTree write(Map<String, E> elements, Case day) {
            KeyTree.Keys written = new KeyTree.Keys("");
            elements.forEach((id, value) -> written.put(id, element.write(value, day)));
            return written;
        }
    }

    /** A list. */
    record ListOf<E>(ValueType<E> item) implements ValueType<List<E>> {
        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Items;
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            List<KeyTree> checked = new ArrayList<>();
            for (KeyTree each : ((KeyTree.Items) node).items()) {
                checked.add(item.check(each, key, problems));
            }
            return new KeyTree.Items(checked, node.place());
        }

        @Override
        public String expected() {
            return "a list";
        }

        @Override
        public KeyTree write(List<E> items, Case day) {
            return new KeyTree.Items(items.stream().map(e -> item.write(e, day)).toList(), "");
        }
    }

    /** The first of two types that suits. {@code written} is the one of them that the writer uses. */
    record Either<V>(ValueType<?> first, ValueType<?> second, ValueType<V> written) implements ValueType<V> {
        @Override
        public boolean suits(KeyTree node) {
            return !(node instanceof KeyTree.Empty) && (first.suits(node) || second.suits(node));
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            return (first.suits(node) ? first : second).convert(node, key, problems);
        }

        @Override
        public String expected() {
            return first.expected() + " or " + second.expected();
        }

        @Override
        public KeyTree write(V value, Case day) {
            return written.write(value, day);
        }
    }

    static String join(String key, String name) {
        return key.isEmpty() ? name : key + "." + name;
    }
}
