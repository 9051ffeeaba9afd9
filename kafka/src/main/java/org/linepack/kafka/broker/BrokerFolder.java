package org.linepack.kafka.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.InputException;

/** Where the embedded broker keeps its files: a user's folder, held by one process at a time, or a temporary one. */
public final class BrokerFolder implements AutoCloseable {
    private static final String LOCK_FILE = "linepack-data.txt";
    private static final String FORMAT = "Linepack's data, format 1\n";

    /** Closing any channel to a locked file would release this process's lock on it, so none is opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final @Nullable FileChannel lock;

    private BrokerFolder(Path folder, @Nullable FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    public static BrokerFolder temporary() {
        try {
            return new BrokerFolder(Files.createTempDirectory("linepack-broker-"), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws an {@link InputException} if the folder is in use or was written by a later release. */
    public static BrokerFolder kept(Path given) {
        try {
            Path folder = Files.createDirectories(given).toRealPath();
            if (folder.toString().contains(",")) {
                throw new InputException(given.toString(), "Kafka cannot use a folder with a comma in its path");
            }
            if (!HELD.add(folder)) {
                throw inUse(given);
            }
            try {
                return new BrokerFolder(folder, lock(folder, given));
            } catch (IOException | RuntimeException e) {
                HELD.remove(folder);
                throw e;
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(given.toString(), "it is a file, and the data needs a folder");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path logs() {
        return folder.resolve("kafka");
    }

    /** Lets go of a user's folder, or removes a temporary one. The broker must have stopped. */
    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
                HELD.remove(folder);
                return;
            }
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FileChannel lock(Path folder, Path given) throws IOException {
        FileChannel file = FileChannel.open(
                folder.resolve(LOCK_FILE),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
        try {
            if (file.tryLock() == null) {
                throw inUse(given);
            }
            if (file.size() == 0) {
                file.write(UTF_8.encode(FORMAT), 0);
            }
            ByteBuffer format = ByteBuffer.allocate(2 * FORMAT.length());
            file.read(format, 0);
            if (!UTF_8.decode(format.flip()).toString().equals(FORMAT)) {
                throw new InputException(given.toString(), "its data is in a format that this release does not know");
            }
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static InputException inUse(Path given) {
        return new InputException(given.toString(), "another Linepack is using this folder");
    }
}
