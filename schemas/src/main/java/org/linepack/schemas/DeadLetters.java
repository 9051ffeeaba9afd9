package org.linepack.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import org.linepack.events.DeadLetter;

/** Makes dead letters, which stay small whatever they are about. */
public final class DeadLetters {
    private static final int MOST_CHARACTERS = 4000;

    private DeadLetters() {}

    public static DeadLetter of(String run, Topic topic, String cause, String content) {
        return new DeadLetter(cut(run), topic.nameWith(""), cut(cause), cut(content));
    }

    public static DeadLetter of(String run, Topic topic, String cause, byte[] content) {
        try {
            return of(
                    run,
                    topic,
                    cause,
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString());
        } catch (CharacterCodingException e) {
            return of(run, topic, cause, Base64.getEncoder().encodeToString(content));
        }
    }

    private static String cut(String text) {
        return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text;
    }
}
