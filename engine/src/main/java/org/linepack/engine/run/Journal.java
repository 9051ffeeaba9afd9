package org.linepack.engine.run;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The outcomes of some tasks, numbered from 1, kept on disk for a command that is started again. Each has a slot of its own
 * with a checksum, so they may end in any order, and one that a crash cut short reads as not done.
 */
public final class Journal<T> implements Closeable {
    /** Well over what a day's outcome takes with every digit of every hour. */
    private static final int SLOT_BYTES = 2048;

    private static final int TEXT_BYTES = SLOT_BYTES - Long.BYTES;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final RandomAccessFile file;
    private final Class<T> type;

    public Journal(Path path, Class<T> type) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
        this.type = type;
    }

    public synchronized Optional<T> get(int number) throws IOException {
        if (file.length() < start(number) + SLOT_BYTES) {
            return Optional.empty();
        }
        byte[] slot = new byte[SLOT_BYTES];
        file.seek(start(number));
        file.readFully(slot);
        if (ByteBuffer.wrap(slot).getLong(TEXT_BYTES) != checksum(slot)) {
            return Optional.empty();
        }
        try {
            return Optional.of(MAPPER.readValue(slot, 0, TEXT_BYTES, type));
        } catch (JacksonException ofAnotherBuild) {
            return Optional.empty();
        }
    }

    public synchronized void put(int number, T outcome) throws IOException {
        byte[] slot = new byte[SLOT_BYTES];
        Arrays.fill(slot, (byte) ' ');
        ByteBuffer.wrap(slot).put(MAPPER.writeValueAsBytes(outcome)).putLong(TEXT_BYTES, checksum(slot));
        file.seek(start(number));
        file.write(slot);
    }

    private static long start(int number) {
        return (number - 1L) * SLOT_BYTES;
    }

    private static long checksum(byte[] slot) {
        CRC32 sum = new CRC32();
        sum.update(slot, 0, TEXT_BYTES);
        return sum.getValue();
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}
