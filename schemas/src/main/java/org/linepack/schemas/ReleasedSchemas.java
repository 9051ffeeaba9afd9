package org.linepack.schemas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.avro.Schema;

/** The events' schemas as each release wrote them. A release adds a file, and no file ever changes. */
final class ReleasedSchemas {
    private static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

    private ReleasedSchemas() {}

    static List<Schema> all() {
        return RELEASES.stream().flatMap(release -> of(release).stream()).toList();
    }

    /** A release's file is one union of all its events. */
    private static List<Schema> of(String release) {
        try (InputStream file = ReleasedSchemas.class.getResourceAsStream("events-" + release + ".avsc")) {
            return new Schema.Parser().parse(Objects.requireNonNull(file)).getTypes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
