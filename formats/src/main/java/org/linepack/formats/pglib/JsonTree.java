package org.linepack.formats.pglib;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.InputLimits;
import org.linepack.model.InputException;

/** Builds a tree of keys from JSON, with the line of each value. */
final class JsonTree {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.NESTING)
                    .build())
            .build();

    private final JsonParser parser;
    private final String file;

    private JsonTree(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static KeyTree parse(String text, String file) {
        try (JsonParser parser = JSON.createParser(text)) {
            JsonTree tree = new JsonTree(parser, file);
            parser.nextToken();
            KeyTree root = tree.value();
            if (parser.nextToken() != null) {
                throw new InputException(tree.place(), "more follows the end of the JSON");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw invalid(file, e.getLocation(), e.getOriginalMessage());
        } catch (IOException e) {
            throw invalid(file, null, String.valueOf(e.getMessage()));
        }
    }

    /** These files are often one long line, so the column counts. */
    private static InputException invalid(String file, @Nullable JsonLocation at, String cause) {
        String plain = cause.replaceFirst("(?s) ?(\\(start marker|\\(for |: enable `|\\(\\d+, from `).*", "");
        return at == null
                ? new InputException(file, "not valid JSON: " + plain)
                : new InputException(
                        file + ":" + at.getLineNr(), "not valid JSON at column " + at.getColumnNr() + ": " + plain);
    }

    private KeyTree value() throws IOException {
        String place = place();
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            KeyTree.Keys keys = new KeyTree.Keys(place);
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                keys.put(name, value());
            }
            return keys;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<KeyTree> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value());
            }
            return new KeyTree.Items(items, place);
        }
        return new KeyTree.Text(parser.getText(), place);
    }

    private String place() {
        return file + ":" + parser.currentTokenLocation().getLineNr();
    }
}
