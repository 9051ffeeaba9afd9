package org.linepack.engine.study;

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
import org.linepack.engine.results.DayOutcome;

/**
 * The scenarios of one day that are done, kept on disk for a study that is started again. Each has a slot of its own
 * with a checksum, so they may end in any order, and one that a crash cut short reads as not done.
 */
final class ScenarioJournal implements Closeable {
    /** Twice what an outcome takes with every digit of every hour. */
    private static final int SLOT_BYTES = 2048;

    private static final int TEXT_BYTES = SLOT_BYTES - Long.BYTES;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final RandomAccessFile file;

    ScenarioJournal(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    synchronized Optional<DayOutcome> get(int scenario) throws IOException {
        if (file.length() < start(scenario) + SLOT_BYTES) {
            return Optional.empty();
        }
        byte[] slot = new byte[SLOT_BYTES];
        file.seek(start(scenario));
        file.readFully(slot);
        if (ByteBuffer.wrap(slot).getLong(TEXT_BYTES) != checksum(slot)) {
            return Optional.empty();
        }
        try {
            return Optional.of(MAPPER.readValue(slot, 0, TEXT_BYTES, DayOutcome.class));
        } catch (JacksonException ofAnotherBuild) {
            return Optional.empty();
        }
    }

    synchronized void put(int scenario, DayOutcome outcome) throws IOException {
        byte[] slot = new byte[SLOT_BYTES];
        Arrays.fill(slot, (byte) ' ');
        ByteBuffer.wrap(slot).put(MAPPER.writeValueAsBytes(outcome)).putLong(TEXT_BYTES, checksum(slot));
        file.seek(start(scenario));
        file.write(slot);
    }

    private static long start(int scenario) {
        return (scenario - 1L) * SLOT_BYTES;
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
