package org.linepack.kafka.hosting;

import io.vertx.core.Deployable;
import java.util.Optional;

/** A service's worker, which Vert.x starts and stops. */
public interface ServiceWorker extends Deployable {
    /** Why it is not working now, if it is not. */
    Optional<String> trouble();
}
