package org.linepack.realtime.service;

import java.util.Set;
import org.linepack.schemas.PipelineModel;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** The real-time simulator: it dispatches each measurement, settles the fuel with the pipeline, and reports. */
public final class RealtimeService implements Service {
    private final PipelineModel.Factory pipelines;

    /** With the model of a pipeline on which it tries each run's futures. */
    public RealtimeService(PipelineModel.Factory pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    public String name() {
        return "realtime-sim";
    }

    @Override
    public Set<Topic> inputs() {
        return RunSetup.topicsAnd(Topic.FEED, Topic.MEASUREMENTS, Topic.FUEL_DELIVERIES);
    }

    @Override
    public RunState start(String run) {
        return new RealtimeRun(run, pipelines);
    }
}
