package org.linepack.app.cli;

import org.jspecify.annotations.Nullable;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.transport.Transport;
import org.linepack.kafka.transport.KafkaTransport;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** Where the many runs of a sweep, a study or some contingencies are done. */
final class BatchOptions {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = NumberRanges.Several.class,
            description = "How many runs to have under way at once (default: enough for every core or worker).")
    @Nullable
    Integer jobs;

    @ArgGroup(validate = false, heading = "%nKafka, which is not used unless --kafka names a broker:%n")
    KafkaOptions kafka = new KafkaOptions();

    Transport open() {
        return KafkaTransport.openOrQueue(kafka.settings("none"));
    }

    OrderedPool workers(Transport transport) {
        return new OrderedPool(jobs != null ? jobs : transport.parallelism());
    }
}
