package org.linepack.realtime.remedy;

import java.util.Optional;
import org.linepack.events.IntervalResult;
import org.linepack.model.order.OrderBook;
import org.linepack.realtime.grid.SimulatedGrid;
import org.linepack.schemas.PipelineModel;
import org.linepack.schemas.RunFailure;

/** Copies of both networks that go on from the present along one path, under some orders, as a replay would. */
final class Trial {
    private final SimulatedGrid grid;
    private final PipelineModel pipeline;
    private final ErrorPath path;
    private int next;

    Trial(Present now, OrderBook orders, ErrorPath path) {
        grid = now.grid().trial();
        grid.follow(orders);
        pipeline = now.pipeline().fork();
        this.path = path;
        next = now.interval() + 1;
    }

    /** The next interval; nothing at {@code end}, or where the pipeline has no solution, which ends a trial and not the run. */
    Optional<IntervalResult> step(int end) {
        if (next >= end) {
            return Optional.empty();
        }
        try {
            IntervalResult result = grid.step(next, path.measured(next), pipeline::answer);
            next++;
            return Optional.of(result);
        } catch (RunFailure unsolved) {
            return Optional.empty();
        }
    }

    double runningUsd(IntervalResult latest) {
        return grid.runningUsd(latest);
    }
}
