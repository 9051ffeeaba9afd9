package org.linepack.gas.service;

import java.util.Set;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** The gas simulator: it answers each fuel request with what the pipeline delivers. */
public final class GasService implements Service {
    @Override
    public String name() {
        return "gas-sim";
    }

    @Override
    public Set<Topic> inputs() {
        return RunSetup.topicsAnd(Topic.FUEL_REQUESTS);
    }

    @Override
    public RunState start(String run) {
        return new GasRun();
    }
}
