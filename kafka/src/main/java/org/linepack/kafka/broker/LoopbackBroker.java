package org.linepack.kafka.broker;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.support.ExitHook;
import org.linepack.kafka.client.KafkaSettings;

/** The embedded broker alone, for other processes on this machine. It stops when this process is told to end. */
public final class LoopbackBroker implements AutoCloseable {
    private final CountDownLatch closed = new CountDownLatch(1);
    private final BrokerFolder folder;
    private final ExitHook hook = new ExitHook(this::close);
    private @Nullable EmbeddedBroker broker;

    private LoopbackBroker(BrokerFolder folder) {
        this.folder = folder;
    }

    /** Starts a broker that keeps its events in a folder, or else in a temporary one. */
    public static LoopbackBroker start(Optional<Path> data, int port) {
        KafkaSettings.requirePort("--port", port);
        LoopbackBroker started = new LoopbackBroker(data.map(BrokerFolder::kept).orElseGet(BrokerFolder::temporary));
        started.listen(port);
        return started;
    }

    public synchronized String address() {
        return Objects.requireNonNull(broker).address();
    }

    public void awaitClosed() throws InterruptedException {
        closed.await();
    }

    @Override
    public synchronized void close() {
        if (closed.getCount() > 0) {
            try (BrokerFolder files = folder) {
                Optional.ofNullable(broker).ifPresent(EmbeddedBroker::close);
            } finally {
                closed.countDown();
                hook.remove();
            }
        }
    }

    private synchronized void listen(int port) {
        hook.add();
        try {
            broker = EmbeddedBroker.start(folder, OptionalInt.of(port));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }
}
