package org.linepack.engine.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.PlanningException;
import org.linepack.gas.PipelineException;
import org.linepack.model.InputException;
import org.linepack.schemas.RunFailure;

/** Words for whatever can go wrong in a run. */
public final class FailureText {
    private FailureText() {}

    public static String describe(Throwable failure) {
        if (failure instanceof InputException
                || failure instanceof PlanningException
                || failure instanceof PipelineException
                || failure instanceof RunFailure
                || failure instanceof StreamException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return describeIo(unchecked.getCause());
        }
        if (failure instanceof IOException io) {
            return describeIo(io);
        }
        if (failure instanceof InterruptedException) {
            return "interrupted";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more, for example with JAVA_OPTS=-Xmx8g";
        }
        return "a fault in Linepack itself: " + failure + ". Set LINEPACK_DEBUG=1 to see where.";
    }

    /** Some of the file system's messages are a bare path. */
    private static String describeIo(IOException failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        return failure instanceof FileAlreadyExistsException ? message + ": a file is in the way" : message;
    }
}
