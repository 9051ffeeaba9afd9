package org.linepack.app.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for the file system's errors, some of whose messages are a bare path. */
public final class FileFaults {
    private FileFaults() {}

    public static String describe(IOException fault) {
        String message = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
        if (fault instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (fault instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        return fault instanceof FileAlreadyExistsException ? message + ": a file is in the way" : message;
    }
}
