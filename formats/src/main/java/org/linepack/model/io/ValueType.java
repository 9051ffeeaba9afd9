package org.linepack.model.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a key may hold. The reader checks input against it, and the JSON Schema is written from it. */
sealed interface ValueType {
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
    record Range(double least, double most, boolean strict, boolean whole, boolean unlimited) implements ValueType {
        static final Range ANY = new Range(-InputLimits.MAGNITUDE, InputLimits.MAGNITUDE, false, false, false);
        static final Range NOT_NEGATIVE = ANY.from(0);
        static final Range POSITIVE = ANY.above(0);
        static final Range LIMIT = new Range(0, InputLimits.MAGNITUDE, false, false, true);
        static final Set<String> NO_LIMIT = Set.of("none", "inf", ".inf", "infinity");

        static Range whole(int least, int most) {
            return new Range(least, most, false, true, false);
        }

        Range from(double bound) {
            return new Range(bound, most, false, whole, unlimited);
        }

        Range above(double bound) {
            return new Range(bound, most, true, whole, unlimited);
        }

        Range upTo(double bound) {
            return new Range(least, bound, strict, whole, unlimited);
        }

        boolean allows(double value) {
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
        String demand(double value) {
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
    record Switch() implements ValueType {
        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Num
                    || (node instanceof KeyTree.Text t && !Double.isNaN(NumberText.onOrOff(t.text())));
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            return node instanceof KeyTree.Text text ? new KeyTree.Num(NumberText.onOrOff(text.text()), node.place()) : node;
        }

        @Override
        public String expected() {
            return "true or false (1 or 0)";
        }
    }

    /** Any text, or one of some choices if there are any. */
    record Text(List<String> choices) implements ValueType {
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
    }

    /** A named key, with the sentence that an editor shows for it. */
    record Field(String name, ValueType shape, String meaning) {}

    /** Keys with fixed names. */
    record Fields(Map<String, Field> fields) implements ValueType {
        static Fields of(Field... fields) {
            return new Fields(Map.of()).with(fields);
        }

        Fields with(Field... more) {
            Map<String, Field> all = new LinkedHashMap<>(fields);
            for (Field field : more) {
                all.put(field.name(), field);
            }
            return new Fields(all);
        }

        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Keys || node instanceof KeyTree.Empty;
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            KeyTree.Keys checked = new KeyTree.Keys(node.place());
            entries(node).forEach((name, value) -> {
                Field field = fields.get(name);
                if (field == null) {
                    String hint = NumberText.plain(name) >= 0 && value instanceof KeyTree.Empty
                            ? "; write decimals with a point, and thousands without a comma"
                            : Messages.nearest(name, fields.keySet());
                    problems.error(value.place(), "unknown key " + Messages.quote(join(key, name)) + hint);
                } else if (!(value instanceof KeyTree.Removed)) {
                    checked.put(name, field.shape().check(value, join(key, name), problems));
                }
            });
            return checked;
        }

        @Override
        public String expected() {
            return "a set of keys (" + Messages.list(fields.keySet()) + ")";
        }
    }

    /** Keys that the user names, such as the ids of elements. */
    record ById(ValueType element) implements ValueType {
        @Override
        public boolean suits(KeyTree node) {
            return node instanceof KeyTree.Keys || node instanceof KeyTree.Empty;
        }

        @Override
        public KeyTree convert(KeyTree node, String key, ProblemLog problems) {
            KeyTree.Keys checked = new KeyTree.Keys(node.place());
            entries(node).forEach((id, value) -> {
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
    }

    /** A list. */
    record ListOf(ValueType item) implements ValueType {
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
    }

    /** The first of two shapes that suits. */
    record Either(ValueType first, ValueType second) implements ValueType {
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
    }

    private static Map<String, KeyTree> entries(KeyTree node) {
        return node instanceof KeyTree.Keys keys ? keys.entries() : Map.of();
    }

    static String join(String key, String name) {
        return key.isEmpty() ? name : key + "." + name;
    }
}
