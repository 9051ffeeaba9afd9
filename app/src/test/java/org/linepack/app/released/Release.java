package org.linepack.app.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.model.testing.TestFiles;

/** A folder with a case, and what one release wrote for it and offered. */
record Release(Path folder) {
    static final Path ROOT = TestFiles.project("app/src/test/resources/released");

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    /** The lines of a list, without blanks and comments. */
    static List<String> entries(Path list) throws IOException {
        return Files.readAllLines(list).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    List<String> entries(String list) throws IOException {
        return entries(folder.resolve(list));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
