package org.linepack.app.cli;

import org.jspecify.annotations.Nullable;
import org.linepack.app.run.Workers;
import org.linepack.app.stream.Transport;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** Where the many runs of a sweep or a study are done. */
final class BatchOptions {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = Bounds.Several.class,
            description = "How many runs to have under way at once (default: enough for every core or worker).")
    @Nullable
    Integer jobs;

    @ArgGroup(validate = false, heading = "%nKafka, which is not used unless --kafka names a broker:%n")
    KafkaOptions kafka = new KafkaOptions();

    Transport open() {
        return Transport.open(kafka.settings("none"));
    }

    Workers workers(Transport transport) {
        return new Workers(jobs != null ? jobs : transport.parallelism());
    }
}
