package org.linepack.schemas;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.Awards;
import org.linepack.events.PlanHeader;
import org.linepack.events.PlanInterval;
import org.linepack.events.PlanIteration;
import org.linepack.model.Horizon;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Plan;

/** Splits a plan into events, and gathers it again from events that may come in any order and more than once. */
public final class PlanPieces {
    private final SortedMap<Integer, PlanInterval> intervals = new TreeMap<>();
    private final SortedMap<Integer, Awards> awards = new TreeMap<>();
    private @Nullable PlanHeader header;

    public static List<SpecificRecord> of(String run, Horizon horizon, Plan plan) {
        return PlanEvents.of(run, horizon, plan);
    }

    public static PlanIteration event(AdmmIteration iteration) {
        return PlanEvents.iteration(iteration);
    }

    public static AdmmIteration iteration(PlanIteration event) {
        return PlanEvents.iteration(event);
    }

    /** Keeps an event if it is a piece of a plan. */
    public void accept(Object event) {
        if (event instanceof PlanHeader planHeader) {
            header = planHeader;
        } else if (event instanceof PlanInterval interval) {
            intervals.putIfAbsent(interval.getInterval(), interval);
        } else if (event instanceof Awards award) {
            awards.putIfAbsent(award.getInterval(), award);
        }
    }

    /** The plan, once all its pieces are here. */
    public Optional<Plan> plan(int intervalCount) {
        if (header == null || intervals.size() != intervalCount || awards.size() != intervalCount) {
            return Optional.empty();
        }
        return Optional.of(PlanEvents.plan(header, List.copyOf(intervals.values()), List.copyOf(awards.values())));
    }
}
