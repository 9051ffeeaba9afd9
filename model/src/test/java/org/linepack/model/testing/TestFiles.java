package org.linepack.model.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the files that tests read from outside their module. */
public final class TestFiles {
    private TestFiles() {}

    /** A path inside the project, such as {@code examples/six-bus}. */
    public static Path project(String relative) {
        return Path.of(System.getProperty("linepack.root", ".."))
                .resolve(relative)
                .toAbsolutePath()
                .normalize();
    }

    /** A path inside {@code ../shared}, the public data that is not ours to commit. */
    public static Path shared(String relative) {
        Path path = project("../shared").resolve(relative);
        require(Files.exists(path), path + " is absent");
        return path;
    }

    /** A program on the PATH that a Debian package provides. */
    public static Path program(String name, String debianPackage) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " is not on the PATH; Debian has it in " + debianPackage);
        return found.orElseThrow();
    }

    /** Skips the test with a message when something is missing, or fails it in CI. */
    private static void require(boolean present, String message) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        if (!present) {
            System.err.println("Skipping a test: " + message);
        }
        Assumptions.assumeTrue(present, message);
    }
}
