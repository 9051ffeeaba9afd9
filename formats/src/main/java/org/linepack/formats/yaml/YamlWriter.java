package org.linepack.formats.yaml;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.NumberText;

/** Writes a tree as YAML in plain ASCII, with one line for each element. */
public final class YamlWriter {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("(?!(?i:null)$)\\w[\\w./+-]*");

    /** Keys this deep and deeper, which are those of one element, share a line. */
    private static final int FLOW_DEPTH = 3;

    private YamlWriter() {}

    public static String write(KeyTree.Keys root) {
        StringBuilder out = new StringBuilder();
        block(root, 0, out);
        return out.toString();
    }

    static String scalar(String text) {
        if (NEEDS_NO_QUOTES.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c < ' ' || c > '~') {
                quoted.append(String.format(Locale.ROOT, Character.isBmpCodePoint(c) ? "\\u%04x" : "\\U%08x", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return quoted.append('"').toString();
    }

    private static void block(KeyTree.Keys keys, int depth, StringBuilder out) {
        keys.entries().forEach((key, value) -> {
            if (value instanceof KeyTree.Keys inner && depth + 1 < FLOW_DEPTH) {
                if (!inner.entries().isEmpty()) {
                    out.append("  ".repeat(depth)).append(scalar(key)).append(":\n");
                    block(inner, depth + 1, out);
                }
            } else {
                out.append("  ".repeat(depth))
                        .append(scalar(key))
                        .append(": ")
                        .append(flow(value))
                        .append('\n');
            }
        });
    }

    private static String flow(KeyTree node) {
        if (node instanceof KeyTree.Keys keys) {
            return keys.entries().entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof KeyTree.Items list) {
            return list.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof KeyTree.Num number) {
            return number.value() == Double.POSITIVE_INFINITY ? "none" : NumberText.exact(number.value());
        }
        return scalar(((KeyTree.Text) node).text());
    }
}
