package org.linepack.engine.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Swaps a folder's results for a complete new set, by renames alone. Every old file leaves before a new one arrives,
 * and {@code summary.json} leaves first and arrives last. A swap that a crash cut short is finished by running it again.
 *
 * @param ready the new results, with their manifest
 * @param aside where the old results go
 */
record FolderSwap(Path folder, Path ready, Path aside) {
    void run() throws IOException {
        if (Files.exists(ready.resolve(Manifest.NAME))) {
            moveOldAside();
            move(Manifest.NAME, ready, folder);
        }
        for (String name : Manifest.filesIn(ready)) {
            move(name, ready, folder);
        }
    }

    /** Windows will not move a file that a spreadsheet has open. Then the others go back and the new set is dropped. */
    private void moveOldAside() throws IOException {
        List<String> old = new ArrayList<>(Manifest.read(folder));
        Collections.reverse(old);
        old.removeIf(name -> !Files.isRegularFile(folder.resolve(name), NOFOLLOW_LINKS));
        List<String> moved = new ArrayList<>();
        try {
            for (String name : old) {
                move(name, folder, aside);
                moved.add(0, name);
            }
        } catch (IOException e) {
            for (String name : moved) {
                move(name, aside, folder);
            }
            Files.move(ready, aside.resolve("dropped"), ATOMIC_MOVE);
            throw e;
        }
        for (String name : old) {
            if (name.contains("/")) {
                deleteIfEmpty(folder.resolve(name.substring(0, name.indexOf('/'))));
            }
        }
    }

    private static void move(String name, Path from, Path to) throws IOException {
        Path target = to.resolve(name);
        Path parent = target.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Files.move(from.resolve(name), target, ATOMIC_MOVE);
    }

    static void deleteIfEmpty(Path directory) throws IOException {
        if (Files.isDirectory(directory, NOFOLLOW_LINKS)) {
            try (Stream<Path> entries = Files.list(directory)) {
                if (entries.findAny().isPresent()) {
                    return;
                }
            }
            Files.delete(directory);
        }
    }
}
