package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.linepack.model.InputException;

/** Writes small text files whole or not at all. */
final class AtomicFiles {
    private AtomicFiles() {}

    static void replace(Path file, String text) throws IOException {
        Path folder = folder(file.toAbsolutePath().resolveSibling("."));
        Path draft = folder.resolve(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes files by name. It overwrites nothing, and takes back what it wrote if any of them fails. */
    static void create(Path folder, Map<String, String> texts) throws IOException {
        for (String name : texts.keySet()) {
            if (Files.exists(folder.resolve(name), java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        folder.resolve(name).toString(), "this file exists already; choose another folder");
            }
        }
        folder(folder);
        List<Path> written = new ArrayList<>();
        try {
            for (Map.Entry<String, String> file : texts.entrySet()) {
                written.add(Files.createFile(folder.resolve(file.getKey())));
                Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.WRITE);
            }
        } catch (IOException e) {
            for (Path file : written) {
                Files.deleteIfExists(file);
            }
            throw e;
        }
    }

    private static Path folder(Path folder) {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder.normalize());
        } catch (IOException e) {
            throw new InputException(
                    folder.normalize().toString(),
                    Files.exists(folder.normalize()) ? "this is a file, not a folder" : "this folder cannot be made");
        }
    }
}
