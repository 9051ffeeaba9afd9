package org.linepack.engine.folder;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linepack.engine.results.JsonFile;
import org.linepack.engine.results.ResultFile;
import org.linepack.model.InputException;

/** The list that tells a folder's results, which the next run may replace, from the user's own files. */
final class Manifest {
    static final String NAME = "linepack-results.json";

    private static final int FORMAT = 1;

    /** A result's name, at most one folder deep, so that an edited list cannot point outside its folder. */
    private static final Pattern ENTRY = Pattern.compile("([^./\\\\:\\x00][^/\\\\:\\x00]*/)?[a-z-]+\\.(csv|json|html)");

    private Manifest() {}

    /** The results in a folder, relative to it; none if it has no list. */
    static List<String> read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file)) {
            return List.of();
        }
        JsonNode root = parse(file);
        List<String> names =
                root.path("files").valueStream().map(JsonNode::asText).toList();
        if (root.path("format").asInt() != FORMAT || !names.stream().allMatch(ENTRY.asMatchPredicate())) {
            throw unreadable(file);
        }
        return names;
    }

    /** Lists every file in a folder of new results. */
    static void write(Path folder) throws IOException {
        ObjectNode root = JsonFile.MAPPER.createObjectNode().put("format", FORMAT);
        filesIn(folder).forEach(root.putArray("files")::add);
        JsonFile.write(folder.resolve(NAME), root);
    }

    /** The files below a folder but for the list itself, with {@code summary.json} last. */
    static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(name -> !name.equals(NAME))
                    .sorted(Comparator.<String, Boolean>comparing(ResultFile.SUMMARY::equals)
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    private static JsonNode parse(Path file) throws IOException {
        try {
            return JsonFile.MAPPER.readTree(Files.readAllBytes(file));
        } catch (JacksonException e) {
            throw unreadable(file);
        }
    }

    private static InputException unreadable(Path file) {
        return new InputException(
                file.toString(),
                "is damaged or from a later version, so the results here cannot be told from your own files;"
                        + " choose another --out");
    }
}
