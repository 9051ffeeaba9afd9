package org.linepack.mip;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.util.Optional;

/** The C heap, in which glibc keeps the hundreds of megabytes that a search has freed. Java cannot use them there. */
final class NativeHeap {
    private static final Optional<Function> TRIM = findTrim();

    private NativeHeap() {}

    /** Gives what is free back to the system, where the C library can be asked to. */
    static void trim() {
        TRIM.ifPresent(trim -> trim.invokeVoid(new Object[] {new NativeLong(0)}));
    }

    private static Optional<Function> findTrim() {
        try {
            return Optional.of(
                    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("malloc_trim"));
        } catch (UnsatisfiedLinkError notGlibc) {
            return Optional.empty();
        }
    }
}
