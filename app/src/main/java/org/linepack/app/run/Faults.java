package org.linepack.app.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.linepack.app.results.FileFaults;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.PlanningException;
import org.linepack.gas.PipelineException;
import org.linepack.model.InputException;

/** Words for whatever can go wrong in a run. */
public final class Faults {
    private Faults() {}

    public static String describe(Throwable failure) {
        if (failure instanceof InputException
                || failure instanceof PlanningException
                || failure instanceof PipelineException
                || failure instanceof StreamException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return FileFaults.describe(unchecked.getCause());
        }
        if (failure instanceof IOException io) {
            return FileFaults.describe(io);
        }
        if (failure instanceof InterruptedException) {
            return "interrupted";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more, for example with JAVA_OPTS=-Xmx8g";
        }
        return "a fault in Linepack itself: " + failure + ". Set LINEPACK_DEBUG=1 to see where.";
    }
}
