package org.linepack.gas.service;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelRequest;
import org.linepack.events.Pressures;
import org.linepack.events.RunEnded;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;

/** The pipeline's side of one run's fuel rounds. It answers each round once, and commits the one that cuts no fuel. */
final class GasRun implements RunState {
    private final RunSetup setup = new RunSetup();
    private @Nullable SimulatedPipeline pipeline;
    /** The request that is due, while it waits for the case and the plan. */
    private @Nullable FuelRequest waiting;

    private int interval;
    private int round;
    private boolean done;

    @Override
    public List<SpecificRecord> accept(SpecificRecord event) {
        if (event instanceof RunEnded) {
            done = true;
        } else if (event instanceof FuelRequest request) {
            if (request.getInterval() == interval && request.getRound() == round) {
                waiting = request;
            }
        } else if (setup.accept(event)) {
            done |= setup.day().gas().isEmpty();
            pipeline = done ? null : new SimulatedPipeline(setup.day(), setup.plan(), setup.measurements());
        }
        if (done || pipeline == null || waiting == null) {
            return List.of();
        }
        FuelRequest request = waiting;
        waiting = null;
        return answer(pipeline, request);
    }

    @Override
    public boolean isDone() {
        return done;
    }

    private List<SpecificRecord> answer(SimulatedPipeline simulated, FuelRequest request) {
        FuelDelivery delivery = simulated.answer(request);
        if (!delivery.getCommitted()) {
            round++;
            return List.of(delivery);
        }
        interval++;
        round = 0;
        done = interval == setup.day().horizon().intervals();
        return List.of(
                delivery,
                new Pressures(request.getRun(), request.getInterval(), request.getTime(), delivery.getPipeline()));
    }
}
