package org.linepack.app.cli;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes command lines that a user can paste. */
final class ShellQuoting {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Pattern PLAIN = Pattern.compile(WINDOWS ? "[\\w./\\\\:+=-]+" : "[\\w./:+=,@-]+");

    private ShellQuoting() {}

    /** The program as the user called it, which the launcher passes on, and then the words. */
    static String command(List<String> words) {
        return Stream.concat(Stream.of(System.getProperty("linepack.command", "linepack")), words.stream())
                .map(ShellQuoting::quoted)
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        return WINDOWS ? '"' + word.replace("\"", "\"\"") + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
