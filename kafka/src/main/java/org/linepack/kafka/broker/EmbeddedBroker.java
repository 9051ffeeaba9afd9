package org.linepack.kafka.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.linepack.app.stream.StreamException;
import org.linepack.kafka.client.ClientProperties;

/** A Kafka broker and its controller in this process, listening on loopback only. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final int NODE = 1;

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Starts on the given port, or on any free one. */
    public static EmbeddedBroker start(BrokerFolder folder, OptionalInt fixedPort) {
        return start(folder, fixedPort, new Properties());
    }

    /** The same, with settings that override the usual ones. */
    public static EmbeddedBroker start(BrokerFolder folder, OptionalInt fixedPort, Properties overrides) {
        int port;
        int controllerPort;
        try (ServerSocket forClients = listen(fixedPort.orElse(0));
                ServerSocket forController = listen(0)) {
            port = forClients.getLocalPort();
            controllerPort = forController.getLocalPort();
        } catch (IOException e) {
            throw cannotListen(fixedPort.orElse(0), e);
        }
        try {
            Properties properties = properties(folder, port, controllerPort);
            properties.putAll(overrides);
            if (Files.exists(folder.logs().resolve("meta.properties"))) {
                EarlierBroker.retire(properties, NODE, HOST + ":" + controllerPort);
            } else {
                format(folder.logs());
            }
            KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
            try {
                server.startup();
            } catch (RuntimeException e) {
                server.shutdown();
                throw e;
            }
            return new EmbeddedBroker(server, port);
        } catch (Exception e) {
            throw new StreamException("the embedded broker did not start: " + ClientProperties.NONE.describe(e), e);
        }
    }

    /** Fails at once if a port is taken, which the broker would find only after the planner has begun. */
    public static void requireFree(int port) {
        try {
            listen(port).close();
        } catch (IOException e) {
            throw cannotListen(port, e);
        }
    }

    public String address() {
        return HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static StreamException cannotListen(int port, IOException cause) {
        return new StreamException(
                "the broker cannot listen on " + HOST + ":" + port + ": " + cause.getMessage(), cause);
    }

    private static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0]);
    }

    private static void format(Path logs) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(logs.toString())
                .setMetadataLogDirectory(logs.toString())
                .setControllerListenerName("CONTROLLER")
                .run();
    }

    private static Properties properties(BrokerFolder folder, int port, int controllerPort) throws IOException {
        Properties properties = new Properties();
        try (InputStream file = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
            properties.load(file);
        }
        properties.put("node.id", Integer.toString(NODE));
        properties.put("log.dirs", folder.logs().toString());
        properties.put("listeners", "CLIENTS://" + HOST + ":" + port + ",CONTROLLER://" + HOST + ":" + controllerPort);
        properties.put("controller.quorum.voters", NODE + "@" + HOST + ":" + controllerPort);
        return properties;
    }
}
