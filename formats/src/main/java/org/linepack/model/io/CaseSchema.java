package org.linepack.model.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.text.NumberText;

/** The JSON Schema of {@code case.yaml}, for editors. It is written from the keys that the reader checks against. */
public final class CaseSchema {
    private static final String INDENT = "  ";

    private CaseSchema() {}

    public static String json() {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("title", "A Linepack case");
        root.putAll(schema(CaseKeys.CASE, false));
        return write(root, "") + "\n";
    }

    /** Any key may be null, which takes it away. No key is required, since a network file may supply it. */
    private static Map<String, Object> schema(ValueType<?> type, boolean nullable) {
        Map<String, Object> schema = new LinkedHashMap<>();
        if (type instanceof ValueType.Range range) {
            schema.put(
                    "type",
                    types(
                            nullable,
                            range.unlimited()
                                    ? List.of("number", "string")
                                    : List.of(range.whole() ? "integer" : "number")));
            schema.put(range.strict() ? "exclusiveMinimum" : "minimum", range.least());
            schema.put("maximum", range.most());
            if (range.unlimited()) {
                schema.put("pattern", "^(none|inf|infinity)$");
            }
        } else if (type instanceof ValueType.Switch) {
            schema.put("enum", choices(nullable, List.of(true, false, 1.0, 0.0, "yes", "no", "on", "off")));
        } else if (type instanceof ValueType.Text text && text.choices().isEmpty()) {
            // An id is text even when YAML would make a number or a truth value of it.
            schema.put("type", types(nullable, List.of("string", "number", "boolean")));
        } else if (type instanceof ValueType.Text text) {
            schema.put("enum", choices(nullable, text.choices()));
        } else if (type instanceof KeySet<?> fields) {
            schema.put("type", types(nullable, List.of("object")));
            schema.put("additionalProperties", false);
            schema.put("properties", properties(fields));
        } else if (type instanceof ValueType.ById<?> byId) {
            schema.put("type", types(nullable, List.of("object")));
            schema.put("additionalProperties", schema(byId.element(), true));
        } else if (type instanceof ValueType.ListOf<?> list) {
            schema.put("type", types(nullable, List.of("array")));
            schema.put("items", schema(list.item(), false));
        } else if (type instanceof ValueType.Either<?> either) {
            schema.put("anyOf", List.of(schema(either.first(), nullable), schema(either.second(), false)));
        }
        return schema;
    }

    private static Map<String, Object> properties(KeySet<?> fields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        fields.keys().forEach((name, field) -> {
            Map<String, Object> property = new LinkedHashMap<>(Map.of("description", field.description()));
            property.putAll(schema(field.type(), true));
            properties.put(name, property);
        });
        return properties;
    }

    private static List<String> types(boolean nullable, List<String> types) {
        return nullable ? Stream.concat(types.stream(), Stream.of("null")).toList() : types;
    }

    private static List<Object> choices(boolean nullable, List<?> values) {
        List<Object> choices = new ArrayList<>(values);
        if (nullable) {
            choices.add(Optional.empty());
        }
        return choices;
    }

    /** An object with no other in it stays on one line. The strings are this module's own, and need no escapes. */
    private static String write(Object value, String indent) {
        if (value instanceof Map<?, ?> map) {
            boolean flat = map.values().stream().noneMatch(each -> each instanceof Map) && !map.containsKey("anyOf");
            String inner = flat ? "" : "\n" + indent + INDENT;
            return map.entrySet().stream()
                    .map(entry -> "\"" + entry.getKey() + "\": " + write(entry.getValue(), indent + INDENT))
                    .collect(Collectors.joining(
                            flat ? ", " : "," + inner, "{" + inner, flat ? "}" : "\n" + indent + "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(each -> write(each, indent)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            return NumberText.exact(number);
        }
        return value instanceof String ? "\"" + value + "\"" : value instanceof Optional ? "null" : value.toString();
    }
}
