package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The first release, taken from the project's history, to time today's code against. */
final class FirstRelease {
    static final String COMMIT = "0e3a411";

    private FirstRelease() {}

    /** The same workspace with that release, built, as its project. Its sources and its build are kept for the next run. */
    static Workspace beside(Workspace today) throws IOException, InterruptedException {
        Path root = today.root().resolve("benchmarks/target/release-" + COMMIT);
        if (!Files.exists(root)) {
            Path archive = today.newFolder().resolve("release.tar");
            today.output("git", "-C", today.root(), "archive", "--output", archive, COMMIT);
            Path unpacked = Files.createTempDirectory(Files.createDirectories(root.getParent()), "unpacking");
            today.output("tar", "-xf", archive, "-C", unpacked);
            Files.move(unpacked, root);
        }
        Workspace release = new Workspace(root, today.data(), today.scratch());
        release.linepack("--help").once(); // Its launcher builds what it lacks.
        return release;
    }
}
