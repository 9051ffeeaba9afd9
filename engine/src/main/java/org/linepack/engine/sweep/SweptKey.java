package org.linepack.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.linepack.model.InputException;

/** A key of a case, and the values to try for it. */
public record SweptKey(String key, List<String> values) {
    public SweptKey {
        values = List.copyOf(values);
    }

    /**
     * Reads {@code KEY=A,B,C}. A comma inside brackets, braces or double quotes belongs to its value.
     *
     * @throws InputException if there is no key, or a value is empty or comes twice
     */
    public static SweptKey parse(String text) {
        int equals = text.indexOf('=');
        if (equals < 0 || text.substring(0, equals).isBlank()) {
            throw new InputException("--vary " + text, "must be KEY=A,B,C, such as frp.percentOfPeakPerHour=0,20,40");
        }
        List<String> values = split(text.substring(equals + 1));
        if (values.contains("")) {
            throw new InputException("--vary " + text, "has an empty value");
        }
        if (Set.copyOf(values).size() < values.size()) {
            throw new InputException("--vary " + text, "has the same value twice");
        }
        return new SweptKey(text.substring(0, equals).strip(), values);
    }

    /** One value as {@code --set} would give it. */
    public String setting(int index) {
        return key + "=" + values.get(index);
    }

    private static List<String> split(String list) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '[' || c == '{')) {
                depth++;
            } else if (!quoted && (c == ']' || c == '}')) {
                depth--;
            } else if (!quoted && depth == 0 && c == ',') {
                values.add(list.substring(from, i).strip());
                from = i + 1;
            }
        }
        values.add(list.substring(from).strip());
        return values;
    }
}
