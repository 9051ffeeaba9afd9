package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the benchmarks find their inputs and leave their files.
 *
 * @param root the project's folder
 * @param data the public cases and data, which are not part of the project
 * @param scratch an empty folder that is removed afterwards
 */
record Workspace(Path root, Path data, Path scratch) {
    /** The folder of six-bus, which is the project's own, or of a public case. */
    Path caseFolder(String name) throws NoSuchFileException {
        return name.equals("six-bus") ? root.resolve("examples/six-bus") : publicFile("cases/" + name);
    }

    Path publicFile(String relative) throws NoSuchFileException {
        Path path = data.resolve(relative);
        if (!Files.exists(path)) {
            throw new NoSuchFileException(
                    path.toString(), null, "not found; name the public data's folder with --data");
        }
        return path;
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(scratch, "part");
    }

    /** Runs another program to its end, and returns what it printed. */
    List<String> output(Object... words) throws IOException, InterruptedException {
        List<String> command = Stream.of(words).map(String::valueOf).toList();
        Path log = newFolder().resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(
                    String.join(" ", command) + " exited with " + process.exitValue() + ":\n" + Files.readString(log));
        }
        return Files.readAllLines(log);
    }

    /** The launcher with these arguments, not yet started. */
    Launch linepack(Object... arguments) {
        return new Launch(this, Stream.of(arguments).map(String::valueOf).toList());
    }
}
