package org.linepack.kafka.broker;

import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.utils.Time;

/**
 * Retires the broker that last used a folder, before the next one starts.
 *
 * <p>Otherwise the new broker takes over the old one's partitions and transactions before it can be reached, and loses
 * them again when the old session expires. Kafka 4.4 drops the transaction markers that are waiting at that moment, and
 * a service whose offsets they would have settled waits for ever.
 */
final class EarlierBroker {
    private EarlierBroker() {}

    /** Runs the node as a controller alone, for as long as it takes to unregister its broker. */
    static void retire(Properties node, int id, String controllerAddress) throws Exception {
        Properties properties = new Properties();
        properties.putAll(node);
        properties.put("process.roles", "controller");
        properties.put("listeners", "CONTROLLER://" + controllerAddress);
        properties.remove("inter.broker.listener.name");
        properties.remove("advertised.listeners");
        KafkaRaftServer controller = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
        try {
            controller.startup();
            unregister(id, controllerAddress);
        } finally {
            controller.shutdown();
            controller.awaitShutdown();
        }
    }

    private static void unregister(int id, String address) throws InterruptedException, ExecutionException {
        try (Admin admin =
                Admin.create(Map.<String, Object>of(AdminClientConfig.BOOTSTRAP_CONTROLLERS_CONFIG, address))) {
            admin.unregisterBroker(id).all().get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof BrokerIdNotRegisteredException)) {
                throw e;
            }
        }
    }
}
