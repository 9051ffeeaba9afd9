package org.linepack.engine.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.linepack.engine.results.ResultFile;
import org.linepack.engine.results.ResultWriter;
import org.linepack.engine.support.ExitHook;
import org.linepack.engine.support.FailureText;
import org.linepack.model.InputException;

/**
 * A folder that receives a run's results whole or not at all. They are written to a hidden folder inside it and replace
 * the earlier results at {@link #commit}. Files that Linepack did not write are never touched.
 */
public final class ResultFolder implements Closeable {
    private static final String WORK = ".linepack-partial";
    private static final String RESUMABLE = ".linepack-resume";
    private static final int LONGEST_NAME = 60;

    private final Path path;
    private final Path work;
    private final List<Path> createdFolders;
    private final FileChannel lock;
    private final ResultWriter files;
    private final ExitHook onExit = new ExitHook(this::discardAtExit);
    private boolean closed;

    private ResultFolder(Path path) throws IOException {
        this.path = path;
        work = path.resolve(WORK);
        createdFolders = missingFolders(path);
        Files.createDirectories(work);
        lock = lock(path, work.resolve("lock"));
        try {
            finishReplacement();
            deleteTree(work.resolve("new"));
            files = new ResultWriter(work.resolve("new"));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Claims a folder, creating it if need be, and refuses one that the results could not be written to. */
    public static ResultFolder open(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path.toString(), "is a file, not a folder; choose another --out");
        }
        try {
            refuseToOverwrite(
                    path, ResultFile.values().stream().map(ResultFile::fileName).toList());
            ResultFolder folder = new ResultFolder(path);
            folder.onExit.add();
            return folder;
        } catch (IOException e) {
            throw new InputException(
                    path.toString(), "results cannot be written here (" + FailureText.describe(e) + ")");
        }
    }

    /** Whether the results in a folder include those in {@code inner}, which new ones would therefore replace. */
    public static boolean holdsResultsIn(Path folder, Path inner) throws IOException {
        Path parent = inner.getParent();
        return parent != null
                && Files.isDirectory(folder)
                && Files.isSameFile(folder, parent)
                && Manifest.read(folder).stream().anyMatch(name -> name.startsWith(inner.getFileName() + "/"));
    }

    /** A user's label as the name of one folder, on any system. */
    public static String safeName(String label) {
        String name = label.replaceAll("[^\\p{L}\\p{N}._=-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        int length = Math.min(LONGEST_NAME, name.codePointCount(0, name.length()));
        return name.isEmpty() ? "unnamed" : name.substring(0, name.offsetByCodePoints(0, length));
    }

    /** The folder as the user named it. */
    public Path path() {
        return path;
    }

    public ResultWriter files() {
        return files;
    }

    /** A hidden folder for work that must outlive an interruption. It stays until {@link #dropResumable}. */
    public Path resumable() {
        return path.resolve(RESUMABLE);
    }

    public void dropResumable() throws IOException {
        deleteTree(resumable());
    }

    /** Writes {@code summary.json} and puts the new results in place of the old. */
    public synchronized void commit() throws IOException {
        Path staged = work.resolve("new");
        files.writeSummaries();
        refuseToOverwrite(path, Manifest.filesIn(staged));
        Manifest.write(staged);
        Files.move(staged, work.resolve("ready"), ATOMIC_MOVE);
        finishReplacement();
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() throws IOException {
        discard();
        onExit.remove();
    }

    private void finishReplacement() throws IOException {
        Path ready = work.resolve("ready");
        Path aside = work.resolve("old");
        deleteTree(aside);
        if (Files.exists(ready)) {
            new FolderSwap(path, ready, Files.createDirectory(aside)).run();
            deleteTree(ready);
        }
    }

    private synchronized void discard() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            deleteTree(work.resolve("new"));
            deleteTree(work.resolve("old"));
            Files.deleteIfExists(work.resolve("lock"));
        }
        FolderSwap.deleteIfEmpty(work);
        for (Path created : createdFolders) {
            FolderSwap.deleteIfEmpty(created);
        }
    }

    private void discardAtExit() {
        try {
            discard();
        } catch (IOException e) {
            // The next run in this folder clears what is left.
        }
    }

    private static void refuseToOverwrite(Path folder, List<String> names) throws IOException {
        Set<String> ours = Set.copyOf(Manifest.read(folder));
        for (String name : names) {
            Path file = folder.resolve(name);
            Path parent = file.getParent();
            boolean replaceable = ours.contains(name) && Files.isRegularFile(file, NOFOLLOW_LINKS);
            boolean blocked = parent != null && Files.exists(parent) && !Files.isDirectory(parent);
            if (blocked || (Files.exists(file, NOFOLLOW_LINKS) && !replaceable)) {
                throw new InputException(
                        String.valueOf(blocked ? parent : file),
                        "has the name of a result but was not written by Linepack; move it, or choose another --out");
            }
        }
    }

    private static FileChannel lock(Path folder, Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            // Refused below, as when another process holds it.
        }
        channel.close();
        throw new InputException(
                folder.toString(), "another run is writing here; wait for it, or choose another --out");
    }

    /** The folder and those above it that do not exist yet, innermost first. */
    private static List<Path> missingFolders(Path folder) {
        List<Path> missing = new ArrayList<>();
        for (Path p = folder.toAbsolutePath(); p != null && !Files.exists(p, NOFOLLOW_LINKS); p = p.getParent()) {
            missing.add(p);
        }
        return missing;
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(root)) {
                for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
        }
    }
}
