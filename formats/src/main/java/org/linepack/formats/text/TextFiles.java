package org.linepack.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linepack.model.InputException;

/** The one place where files become text: any common encoding, with line feeds for line ends. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String CODE_FENCE = "```";
    private static final int DECLARATION_BYTES = 200;

    private TextFiles() {}

    public static byte[] bytes(Path file, long limit) {
        String place = file.toString();
        if (!Files.exists(file)) {
            throw new InputException(place, "there is no such file");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    place, Files.isDirectory(file) ? "this is a folder, not a file" : "not a plain file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > limit) {
                throw new InputException(place, "the file is larger than the limit of " + (limit >> 20) + " MiB");
            }
            return in.readNBytes((int) limit);
        } catch (AccessDeniedException e) {
            throw new InputException(place, "there is no permission to read it");
        } catch (IOException e) {
            throw new InputException(place, "cannot be read: " + e.getMessage());
        }
    }

    public static String read(Path file, long limit, ProblemLog problems) {
        return decode(bytes(file, limit), file.toString(), Optional.empty(), "save it as UTF-8", problems);
    }

    /** The encoding that the file's first bytes mark wins over the one given. Without either, UTF-8 is tried first. */
    public static String decode(
            byte[] bytes, String file, Optional<Charset> given, String remedy, ProblemLog problems) {
        Optional<Charset> known = marked(bytes).or(() -> given).or(() -> declared(bytes));
        Charset charset = known.orElse(StandardCharsets.UTF_8);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean sound =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isUnderflow();
        String text = chars.flip().toString();
        if (!sound) {
            String place = file + ":" + (text + ".").lines().count();
            if (known.isPresent() && !charset.equals(StandardCharsets.UTF_8)) {
                throw new InputException(place, "the text is not in the encoding " + charset);
            }
            problems.warn(place, "the text is not UTF-8, and was read as Windows-1252; if names look wrong, " + remedy);
            int from = marked(bytes).isPresent() ? 3 : 0;
            text = new String(bytes, from, bytes.length - from, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "this is not a text file");
        }
        if (text.isBlank()) {
            throw new InputException(file, "the file is empty");
        }
        return tidy(text);
    }

    public static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String tidy(String raw) {
        String text = raw.startsWith(BYTE_ORDER_MARK) ? raw.substring(1) : raw;
        text = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
        if (text.startsWith(CODE_FENCE)) {
            text = text.replaceAll("(?m)^```.*$", "");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int first = ByteBuffer.wrap(bytes).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return charset("UTF-32");
        }
        if (first >>> 8 == 0xEFBBBF) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        // Without a mark, UTF-16 shows by the zero in every other byte of Latin letters.
        if (first >>> 16 == 0xFFFE || (first & 0x00FF00FF) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (first >>> 16 == 0xFEFF || (first & 0xFF00FF00) == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** The encoding that an XML declaration names. UTF-16 cannot be meant if the declaration can be read as bytes. */
    private static Optional<Charset> declared(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        if (!head.startsWith("<?xml")) {
            return Optional.empty();
        }
        Matcher name =
                Pattern.compile("encoding\\s*=\\s*[\"'](?!(?i:utf))([\\w.-]+)").matcher(head);
        return name.find() ? charset(name.group(1)) : Optional.empty();
    }
}
