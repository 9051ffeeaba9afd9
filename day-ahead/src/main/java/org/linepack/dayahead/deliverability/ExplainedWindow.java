package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.linepack.model.plan.ShortfallCause;

/**
 * A tested window and why its awards are not whole.
 *
 * @param causes by unit, for those whose award is not whole
 * @param movedMw how much of what the pipeline holds back is to go to other units, and needs no fuel
 */
record ExplainedWindow(WindowResult result, Map<Integer, ShortfallCause> causes, double movedMw) {

    /** The causes of the short awards that the pipeline holds back. */
    List<ShortfallCause> pipelineCauses() {
        return result.units()
                .filter(u -> result.isShort(u) && result.isHeldByPipeline(u))
                .mapToObj(u -> Objects.requireNonNull(causes.get(u)))
                .distinct()
                .toList();
    }

    boolean isFuelledBy(PlannedPipeline pipeline) {
        return new PipelineLimits(pipeline, result.window())
                .breach(result.sharesWithFuel(movedMw))
                .isEmpty();
    }

    int start() {
        return result.window().start();
    }
}
