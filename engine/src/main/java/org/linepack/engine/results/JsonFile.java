package org.linepack.engine.results;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** JSON files that people read. */
public final class JsonFile {
    public static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonFile() {}

    /** Writes a tree with indents. JSON has no infinity, so a field that is not finite becomes null. */
    public static void write(Path path, JsonNode tree) throws IOException {
        JsonNode copy = tree.deepCopy();
        nullNonFinite(copy);
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        Files.writeString(path, MAPPER.writer(printer).writeValueAsString(copy) + "\n");
    }

    private static void nullNonFinite(JsonNode node) {
        node.properties().stream()
                .filter(field -> field.getValue().isDouble()
                        && !Double.isFinite(field.getValue().doubleValue()))
                .forEach(field -> field.setValue(NullNode.getInstance()));
        node.forEach(JsonFile::nullNonFinite);
    }
}
