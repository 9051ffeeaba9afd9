package org.linepack.kafka.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.config.ConfigException;
import org.linepack.model.InputException;

/** The settings of a user's Kafka properties file. Its secrets are never shown. */
public final class ClientProperties {
    public static final ClientProperties NONE = new ClientProperties(Map.of());

    private static final Pattern SECRET_KEY =
            Pattern.compile("password|secret|jaas|token|credential|\\.key$", Pattern.CASE_INSENSITIVE);
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\"'=;]+");

    /** The words of a JAAS line that give nothing away, and that an error about it needs. */
    private static final Set<String> JAAS_WORDS = Set.of("", "required", "username", "password");

    private final Map<String, String> values;

    private ClientProperties(Map<String, String> values) {
        this.values = values;
    }

    static ClientProperties read(Path file) {
        Properties properties = new Properties();
        try (InputStream bytes = Files.newInputStream(file)) {
            properties.load(bytes);
        } catch (NoSuchFileException e) {
            throw new InputException(file.toString(), "there is no such file");
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file.toString(), "it cannot be read as a properties file: " + e.getMessage());
        }
        Map<String, String> values = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
        ClientProperties read = new ClientProperties(values);
        read.checkTypes(file);
        return read;
    }

    Map<String, String> values() {
        return values;
    }

    /** A failure's innermost message, with every word of every secret masked. Kafka quotes what it cannot parse. */
    public String describe(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = Objects.requireNonNullElse(root.getMessage(), root.toString());
        for (String word : secretWords()) {
            message = message.replaceAll("(?<!\\p{Alnum})" + Pattern.quote(word) + "(?!\\p{Alnum})", "[hidden]");
        }
        return root instanceof NoSuchFileException ? "there is no file " + message : message;
    }

    /** Whole words first, then their parts, since Kafka splits a JAAS line at any punctuation. */
    private List<String> secretWords() {
        return values.entrySet().stream()
                .filter(entry -> SECRET_KEY.matcher(entry.getKey()).find())
                .flatMap(entry -> BETWEEN_WORDS.splitAsStream(entry.getValue()))
                .filter(word -> !word.endsWith("LoginModule"))
                .flatMap(word -> Stream.concat(Stream.of(word), Stream.of(word.split("\\P{Alnum}+", -1))))
                .filter(word -> !JAAS_WORDS.contains(word))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    private void checkTypes(Path file) {
        Map<String, Object> withBroker = new HashMap<>(values);
        withBroker.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, "localhost:9092");
        try {
            AdminClientConfig.configDef().parse(withBroker);
        } catch (ConfigException e) {
            throw new InputException(file.toString(), describe(e));
        }
    }
}
