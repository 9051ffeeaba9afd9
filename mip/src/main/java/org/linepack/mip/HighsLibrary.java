package org.linepack.mip;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Loads the HiGHS that is packed with this module, when it is first needed. One that is installed is never used. */
final class HighsLibrary {
    private static @Nullable HighsApi loaded;

    private HighsLibrary() {}

    static synchronized HighsApi api() {
        if (loaded == null) {
            loaded = load();
        }
        return loaded;
    }

    private static HighsApi load() {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String resource = "/org/linepack/mip/ortools-" + Platform.RESOURCE_PREFIX + "/" + name;
        if (HighsLibrary.class.getResource(resource) == null) {
            throw new MipException("Linepack has HiGHS for Linux and macOS on x86-64 and Arm, and for Windows on"
                    + " x86-64, but this is " + Platform.RESOURCE_PREFIX);
        }
        try {
            File file = Native.extractFromResourcePath(resource, HighsLibrary.class.getClassLoader());
            return Native.load(file.getAbsolutePath(), HighsApi.class);
        } catch (IOException | LinkageError e) {
            throw new MipException(
                    "HiGHS cannot be loaded (" + e.getMessage()
                            + "); -Djna.tmpdir=DIR names a folder from which libraries may run",
                    e);
        }
    }
}
