package org.linepack.dayahead.common;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;

/**
 * A schedule's mean power flow over some intervals that share one network, which is all that a market of that spacing
 * answers for.
 */
public final class PeriodFlows {
    private final DcNetwork network;
    private final Values injectionMw;
    private final List<MwRange> lineLimits;
    private final Values lineMw;

    private PeriodFlows(DcNetwork network, Values injectionMw, List<MwRange> lineLimits) {
        this.network = network;
        this.injectionMw = injectionMw;
        this.lineLimits = lineLimits;
        lineMw = network.balancedFlowsMw(injectionMw);
    }

    public static PeriodFlows of(GridDay day, Schedule schedule, IntervalSpan span) {

        List<Values> injectionMw = span.intervals()
                .mapToObj(t -> day.devices().injectionMw(schedule, t, day.at(t)))
                .toList();
        Values meanMw = Values.of(
                day.power().buses().size(),
                b -> span.mean(t -> injectionMw.get(t - span.first()).get(b)));
        List<MwRange> limits = IntStream.range(0, day.power().lines().size())
                .mapToObj(l -> new MwRange(
                        span.mean(t -> day.flowRange(t, l).lowMw()),
                        span.mean(t -> day.flowRange(t, l).highMw())))
                .toList();
        return new PeriodFlows(day.network(span.first()), meanMw, limits);
    }

    /** These flows with more injected at each bus. */
    public PeriodFlows plus(Values addedMw) {
        return new PeriodFlows(
                network, Values.of(addedMw.size(), b -> injectionMw.get(b) + addedMw.get(b)), lineLimits);
    }

    /** By island; negative where load is left unserved. */
    public Values surplusMw() {
        return network.islandSumsMw(injectionMw);
    }

    /** Once the loads have taken up the surplus. */
    public Values lineMw() {
        return lineMw;
    }

    public List<MwRange> lineLimits() {
        return lineLimits;
    }

    public double overloadMw(int line) {
        return Math.abs(lineLimits.get(line).excessMw(lineMw.get(line)));
    }
}
