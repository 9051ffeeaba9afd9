package org.linepack.app.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linepack.app.cli.CliRun;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.Topic;

/** The names that users have in their scripts, cases and consumers, one to a line. */
final class OfferedNames {
    /** A row of the help's table of commands. */
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*) {2,}[A-Z]");

    /** A row of the help's table of options: a short name, a long name, and an equals sign if it takes a value. */
    private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-\\w), | {4})?(--[a-z][a-z-]*=?)");

    private OfferedNames() {}

    /** Prints one list of the release on the class path. */
    public static void main(String[] arguments) throws IOException {
        list(arguments[0]).forEach(System.out::println);
    }

    static Set<String> list(String name) throws IOException {
        Set<String> lines = new TreeSet<>();
        switch (name) {
            case "commands.txt" -> addCommand("", lines);
            case "case-keys.txt" -> {
                JsonNode schema = new ObjectMapper()
                        .readTree(TestFiles.project("docs/case.schema.json").toFile());
                addKeys("", schema, schema, lines);
            }
            case "topics.txt" -> addTopics(lines);
            default -> throw new IllegalArgumentException("there is no list " + name);
        }
        return lines;
    }

    private static void addCommand(String words, Set<String> lines) {
        Object[] arguments = (words + " --help").strip().split(" ");
        String help = CliRun.of(arguments).exits(0).out();
        lines.add("linepack" + words);
        for (Matcher flag = FLAG.matcher(help); flag.find(); ) {
            lines.add("linepack" + words + " " + flag.group(2));
            if (flag.group(1) != null) {
                lines.add("linepack" + words + " " + flag.group(1));
            }
        }
        for (Matcher command = COMMAND.matcher(help); command.find(); ) {
            addCommand(words + " " + command.group(1), lines);
        }
    }

    /** A star stands for an id and brackets for a list. Each word that a key may be set to has a line too. */
    private static void addKeys(String key, JsonNode schema, JsonNode root, Set<String> lines) {
        if (schema.has("$ref")) {
            addKeys(key, root.at(schema.get("$ref").asText().substring(1)), root, lines);
        }
        for (JsonNode choice : schema.path("enum")) {
            if (choice.isTextual() && !schema.get("enum").get(0).isBoolean()) {
                lines.add(key + ": " + choice.asText());
            }
        }
        schema.path("anyOf").forEach(form -> addKeys(key, form, root, lines));
        schema.path("properties").properties().forEach(property -> {
            String child = (key.isEmpty() ? "" : key + ".") + property.getKey();
            lines.add(child);
            addKeys(child, property.getValue(), root, lines);
        });
        if (schema.path("additionalProperties").isObject()) {
            lines.add(key + ".*");
            addKeys(key + ".*", schema.get("additionalProperties"), root, lines);
        }
        if (schema.has("items")) {
            lines.add(key + "[]");
            addKeys(key + "[]", schema.get("items"), root, lines);
        }
    }

    private static void addTopics(Set<String> lines) {
        for (Topic topic : Topic.values()) {
            String name = topic.nameWith(Topic.DEFAULT_PREFIX);
            lines.add(name + " in the form " + topic.form());
            topic.schemas().forEach(schema -> lines.add(name + " carries " + schema.getName()));
        }
    }
}
