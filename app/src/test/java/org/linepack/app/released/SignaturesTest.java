package org.linepack.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.model.testing.TestFiles;

/** A program that was compiled against a release still compiles and links. */
class SignaturesTest {
    private static final String RELEASED = "signatures.txt";
    private static final Path ADDED = Release.ROOT.resolve("added-signatures.txt");
    private static final String REWRITE = "linepack.rewriteAddedSignatures";
    private static final String HOW_TO_REWRITE = "mvn test -Dquick -pl app -am -Dtest=SignaturesTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -D" + REWRITE;

    private static Set<String> today;

    @BeforeAll
    static void findTodaysSignatures() throws IOException {
        try (Stream<Path> sources = Files.list(TestFiles.project("engine/src/main/java/org/linepack/api"))) {
            List<String> api = sources.map(source -> source.getFileName().toString())
                    .filter(name -> name.matches("\\w+\\.java"))
                    .map(name -> "org.linepack.api." + name.replace(".java", ""))
                    .toList();
            today = new OfferedSurface(api).lines();
        }
        if (Boolean.getBoolean(REWRITE)) {
            Files.writeString(
                    ADDED,
                    "# Offered since the last release. To rewrite this list:\n# " + HOW_TO_REWRITE + "\n"
                            + String.join(
                                    "",
                                    unreleased().stream()
                                            .map(line -> line + "\n")
                                            .toList()));
        }
    }

    @ParameterizedTest
    @MethodSource("org.linepack.app.released.Release#all")
    void everyReleasedSignatureStays(Release release) throws IOException {
        assertThat(release.entries(RELEASED)).isNotEmpty();
        assertNone(
                gone(release.folder().resolve(RELEASED)),
                "Released in " + release + ", and now gone or changed. Put these back, and do not edit the list");
    }

    @Test
    void everyAddedSignatureStays() throws IOException {
        assertNone(
                gone(ADDED),
                "Offered since the last release, and now gone or changed. If that is meant, run\n  " + HOW_TO_REWRITE
                        + "\nGone");
    }

    @Test
    void nothingIsOfferedThatNoListHolds() throws IOException {
        Set<String> unlisted = unreleased();
        Release.entries(ADDED).forEach(unlisted::remove);

        assertNone(
                List.copyOf(unlisted),
                "Newly offered, and so to be kept for ever. Make these less than public, or run\n  " + HOW_TO_REWRITE
                        + "\nNew");
    }

    private static Set<String> unreleased() throws IOException {
        Set<String> lines = new TreeSet<>(today);
        for (Release release : Release.all()) {
            release.entries(RELEASED).forEach(lines::remove);
        }
        return lines;
    }

    /** Each line of a list that no longer holds, with its place. */
    private static List<String> gone(Path list) throws IOException {
        List<String> lines = Files.readAllLines(list);
        List<String> gone = new ArrayList<>();
        for (String entry : Release.entries(list)) {
            if (!today.contains(entry)) {
                gone.add(Release.ROOT.relativize(list) + ":" + (lines.indexOf(entry) + 1) + "  " + entry);
            }
        }
        return gone;
    }

    private static void assertNone(List<String> lines, String advice) {
        assertThat(lines)
                .withFailMessage(() -> advice + ":\n  " + String.join("\n  ", lines))
                .isEmpty();
    }
}
