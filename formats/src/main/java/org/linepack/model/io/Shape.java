package org.linepack.model.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a key may hold. The reader checks input against it, and the JSON Schema is written from it. */
sealed interface Shape {
    /** Reports what does not fit. In the tree that it returns, numbers are parsed and what was removed is gone. */
    default Node check(Node node, String key, Problems problems) {
        if (node instanceof Node.Reported) {
            return node;
        }
        if (node instanceof Node.Unusable unusable) {
            return refuse(node, key + ": " + unusable.cause(), problems);
        }
        if (!suits(node)) {
            String subject = key.isEmpty() ? "a case" : key;
            return refuse(node, subject + " must be " + expected() + ", but is " + describe(node), problems);
        }
        return convert(node, key, problems);
    }

    /** Whether the node is of the right kind, whatever its content. */
    boolean suits(Node node);

    Node convert(Node node, String key, Problems problems);

    String expected();

    private static Node refuse(Node node, String cause, Problems problems) {
        problems.error(node.place(), cause);
        return new Node.Reported(node.place());
    }

    private static String describe(Node node) {
        if (node instanceof Node.Text text) {
            return Words.quote(text.text());
        }
        if (node instanceof Node.Num number) {
            return Words.number(number.value());
        }
        return node instanceof Node.Keys ? "a set of keys" : node instanceof Node.Items ? "a list" : "empty";
    }

    /**
     * A number from {@code least} to {@code most}.
     *
     * @param strict whether {@code least} itself is excluded
     * @param unlimited whether {@code none} or {@code .inf} may stand for no limit
     */
    record Range(double least, double most, boolean strict, boolean whole, boolean unlimited) implements Shape {
        static final Range ANY = new Range(-Limits.MAGNITUDE, Limits.MAGNITUDE, false, false, false);
        static final Range NOT_NEGATIVE = ANY.from(0);
        static final Range POSITIVE = ANY.above(0);
        static final Range LIMIT = new Range(0, Limits.MAGNITUDE, false, false, true);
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
        public boolean suits(Node node) {
            return !Double.isNaN(value(node));
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            double value = value(node);
            return allows(value)
                    ? new Node.Num(value, node.place())
                    : refuse(node, key + " must be " + demand(value) + ", but is " + describe(node), problems);
        }

        /** The part of the rule that a value breaks. */
        String demand(double value) {
            if (value > most) {
                return "at most " + Words.number(most);
            }
            if (strict ? value <= least : value < least) {
                return (strict ? "above " : "at least ") + Words.number(least);
            }
            return expected();
        }

        @Override
        public String expected() {
            return whole ? "a whole number" : "a number";
        }

        private double value(Node node) {
            if (node instanceof Node.Text text) {
                boolean none = unlimited && NO_LIMIT.contains(text.text().toLowerCase(Locale.ROOT));
                return none
                        ? Double.POSITIVE_INFINITY
                        : Numerals.plain(text.text().strip());
            }
            return node instanceof Node.Num number ? number.value() : Double.NaN;
        }
    }

    /** True or false, or 1 or 0. */
    record Switch() implements Shape {
        @Override
        public boolean suits(Node node) {
            return node instanceof Node.Num
                    || (node instanceof Node.Text t && !Double.isNaN(Numerals.onOrOff(t.text())));
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            return node instanceof Node.Text text ? new Node.Num(Numerals.onOrOff(text.text()), node.place()) : node;
        }

        @Override
        public String expected() {
            return "true or false (1 or 0)";
        }
    }

    /** Any text, or one of some choices if there are any. */
    record Text(List<String> choices) implements Shape {
        @Override
        public boolean suits(Node node) {
            return node instanceof Node.Text text && !text.text().isEmpty();
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            if (choices.isEmpty()) {
                return node;
            }
            for (String choice : choices) {
                if (choice.equalsIgnoreCase(((Node.Text) node).text())) {
                    return new Node.Text(choice, node.place());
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
    record Field(String name, Shape shape, String meaning) {}

    /** Keys with fixed names. */
    record Fields(Map<String, Field> fields) implements Shape {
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
        public boolean suits(Node node) {
            return node instanceof Node.Keys || node instanceof Node.Empty;
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            Node.Keys checked = new Node.Keys(node.place());
            entries(node).forEach((name, value) -> {
                Field field = fields.get(name);
                if (field == null) {
                    String hint = Numerals.plain(name) >= 0 && value instanceof Node.Empty
                            ? "; write decimals with a point, and thousands without a comma"
                            : Words.nearest(name, fields.keySet());
                    problems.error(value.place(), "unknown key " + Words.quote(join(key, name)) + hint);
                } else if (!(value instanceof Node.Removed)) {
                    checked.put(name, field.shape().check(value, join(key, name), problems));
                }
            });
            return checked;
        }

        @Override
        public String expected() {
            return "a set of keys (" + Words.list(fields.keySet()) + ")";
        }
    }

    /** Keys that the user names, such as the ids of elements. */
    record ById(Shape element) implements Shape {
        @Override
        public boolean suits(Node node) {
            return node instanceof Node.Keys || node instanceof Node.Empty;
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            Node.Keys checked = new Node.Keys(node.place());
            entries(node).forEach((id, value) -> {
                if (id.isBlank()) {
                    problems.error(value.place(), "an entry of " + key + " has no id");
                } else if (!(value instanceof Node.Removed)) {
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
    record ListOf(Shape item) implements Shape {
        @Override
        public boolean suits(Node node) {
            return node instanceof Node.Items;
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            List<Node> checked = new ArrayList<>();
            for (Node each : ((Node.Items) node).items()) {
                checked.add(item.check(each, key, problems));
            }
            return new Node.Items(checked, node.place());
        }

        @Override
        public String expected() {
            return "a list";
        }
    }

    /** The first of two shapes that suits. */
    record Either(Shape first, Shape second) implements Shape {
        @Override
        public boolean suits(Node node) {
            return !(node instanceof Node.Empty) && (first.suits(node) || second.suits(node));
        }

        @Override
        public Node convert(Node node, String key, Problems problems) {
            return (first.suits(node) ? first : second).convert(node, key, problems);
        }

        @Override
        public String expected() {
            return first.expected() + " or " + second.expected();
        }
    }

    private static Map<String, Node> entries(Node node) {
        return node instanceof Node.Keys keys ? keys.entries() : Map.of();
    }

    static String join(String key, String name) {
        return key.isEmpty() ? name : key + "." + name;
    }
}
