package org.linepack.engine.transport;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.gas.service.GasService;
import org.linepack.gas.service.SimulatedPipeline;
import org.linepack.model.InputException;
import org.linepack.realtime.alarm.AlarmService;
import org.linepack.realtime.remedy.Rehearsals;
import org.linepack.realtime.service.RealtimeService;
import org.linepack.schemas.RemedyTrials;
import org.linepack.schemas.RunFailure;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** The services of a replay. */
public final class ReplayServices {
    public static final List<Service> ALL =
            List.of(new RealtimeService(SimulatedPipeline::new), new GasService(), new AlarmService());

    /** For a console, with the same model of a pipeline as the real-time simulator has. */
    public static final RemedyTrials TRIALS = new Rehearsals(SimulatedPipeline::new);

    private ReplayServices() {}

    public static Service named(String name) {
        return ALL.stream()
                .filter(service -> service.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no service named " + name));
    }

    /** Of the services that read a topic, one reports its malformed records, so that each is reported once. */
    public static boolean reportsFaultsOf(Service service, Topic topic) {
        return ALL.stream()
                .filter(reader -> reader.inputs().contains(topic))
                .findFirst()
                .map(first -> first.name().equals(service.name()))
                .orElse(true);
    }

    /** The event that ends a run because a service threw. */
    public static SpecificRecord failure(Service service, String run, RuntimeException cause) {
        boolean explained = cause instanceof RunFailure || cause instanceof InputException;
        String message = explained ? cause.getMessage() : "a fault in the " + service.name() + " service: " + cause;
        return new RunEnded(run, Outcome.FAILED, message);
    }
}
