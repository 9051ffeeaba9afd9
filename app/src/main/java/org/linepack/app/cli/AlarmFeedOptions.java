package org.linepack.app.cli;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.console.feed.AlarmFeeds;
import org.linepack.engine.transport.Transport;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.InputException;
import org.linepack.schemas.EventLog;
import picocli.CommandLine.Option;

/** Where a command sends its alarms, besides Kafka. */
final class AlarmFeedOptions {
    /** A topic's name, with room for the longest suffix that Phoebus adds. */
    private static final Pattern PHOEBUS_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,199}");

    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--alertmanager",
            paramLabel = "URL",
            description = "Send alarms to this Prometheus Alertmanager, such as http://127.0.0.1:9093. Repeatable.")
    List<String> alertmanagers = new ArrayList<>();

    @Option(names = "--webhook", paramLabel = "URL", description = "Post alarms to this address as JSON. Repeatable.")
    List<String> webhooks = new ArrayList<>();

    @Option(
            names = "--phoebus",
            paramLabel = "NAME",
            description = "Serve alarms as the Phoebus configuration of this name, and take its acknowledgements.")
    @Nullable
    String phoebus;

    @Option(
            names = "--phoebus-kafka",
            paramLabel = "HOST:PORT",
            description = "The broker that Phoebus uses (default: the same as Linepack's).")
    @Nullable
    String phoebusBroker;

    @Option(
            names = "--phoebus-kafka-config",
            paramLabel = "FILE",
            description = "A Kafka properties file for that broker, such as for TLS and SASL.")
    @Nullable
    Path phoebusProperties;

    /** Refuses bad options. Call it before any long work. */
    void check(KafkaSettings kafka) {
        alertmanagers.forEach(url -> address("--alertmanager", url));
        webhooks.forEach(url -> address("--webhook", url));
        if (phoebus == null && phoebusBroker != null) {
            throw new InputException("--phoebus-kafka", "it needs --phoebus NAME");
        }
        if (phoebusBroker == null && phoebusProperties != null) {
            throw new InputException("--phoebus-kafka-config", "it needs --phoebus-kafka HOST:PORT");
        }
        if (phoebus != null && !PHOEBUS_NAME.matcher(phoebus).matches()) {
            throw new InputException(
                    "--phoebus", "it names a topic, so it may have letters, digits, dots, hyphens and underscores");
        }
        if (phoebus != null && kafka.isNone()) {
            throw new InputException("--phoebus", "acknowledgements come back through a broker, and --kafka is none");
        }
        if (phoebusBroker != null) {
            otherBroker(phoebusBroker);
        }
    }

    /** The receivers that the options name, not yet started. */
    AlarmFeeds receivers(Transport transport, Terminal terminal) {
        AlarmFeeds feeds = new AlarmFeeds(terminal::note);
        alertmanagers.forEach(url -> feeds.alertmanager(address("--alertmanager", url)));
        webhooks.forEach(url -> feeds.webhook(address("--webhook", url)));
        if (phoebus != null && transport instanceof KafkaTransport kafka) {
            Map<String, Object> client = phoebusBroker == null ? kafka.clientProperties() : otherBroker(phoebusBroker);
            EventLog log = kafka.log();
            feeds.phoebus(phoebus, client, command -> {
                var unused = log.publish(List.of(command)).exceptionally(failure -> {
                    terminal.note("an acknowledgement from Phoebus did not reach the broker: " + command.getId());
                    return null;
                });
            });
        }
        return feeds;
    }

    private Map<String, Object> otherBroker(String broker) {
        try {
            KafkaSettings settings = KafkaSettings.of(broker);
            return (phoebusProperties == null ? settings : settings.withProperties(phoebusProperties))
                    .clientProperties();
        } catch (InputException e) {
            // A fault in the file names the file; any other names options that the user did not give.
            if (e.problems().get(0).place().startsWith("--kafka")) {
                throw new InputException("--phoebus-kafka", "expected HOST:PORT, not '" + broker + "'");
            }
            throw e;
        }
    }

    /** The message does not repeat the address, which may hold a secret. */
    private static URI address(String option, String url) {
        String expected = "expected an address such as http://127.0.0.1:9093";
        try {
            URI address = new URI(url);
            String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
            if (!(scheme.equals("http") || scheme.equals("https"))) {
                throw new InputException(option, expected + ", which begins with http:// or https://");
            }
            if (address.parseServerAuthority().getHost() == null || address.getPort() > HIGHEST_PORT) {
                throw new InputException(option, expected + ", with a host and a port up to " + HIGHEST_PORT);
            }
            return address;
        } catch (URISyntaxException e) {
            throw new InputException(option, expected + " (" + e.getReason() + ")");
        }
    }
}
