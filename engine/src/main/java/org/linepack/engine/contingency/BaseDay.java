package org.linepack.engine.contingency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.results.Harm;
import org.linepack.events.IntervalResult;
import org.linepack.gas.service.SimulatedPipeline;
import org.linepack.model.Case;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Signals;
import org.linepack.model.series.WindErrors;
import org.linepack.realtime.remedy.AdvisedDay;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.Replay;

/**
 * A planned day replayed once with no further outage, from which each contingency branches at its start. A branch takes
 * every decision that a whole replay takes, and leaves out the prices, alarms and early warning that none depends on.
 */
final class BaseDay {
    private final HarmGauge.Basis basis;
    private final Signals signals;
    private final List<Map<String, Double>> measured;
    private final Map<Integer, AdvisedDay> forks = new HashMap<>();
    private final List<IntervalResult> results = new ArrayList<>();

    /** Replays as far as {@code end}, and keeps the networks as they are before each start. */
    BaseDay(Case day, Plan plan, Set<Integer> starts, int end) {
        basis = new HarmGauge.Basis(day, plan.schedule(), PlannedTakes.all(day, plan.schedule()), results);
        Measurements measurements = new Measurements(day);
        signals = measurements.signals();
        measured = Measurements.ofActual(day);
        AdvisedDay base = AdvisedDay.brief(WindErrors.fitted(day), plan, measurements, SimulatedPipeline::new);
        for (int t = 0; t < end; t++) {
            if (starts.contains(t)) {
                forks.put(t, base.fork());
            }
            results.add(base.step(t, measured.get(t)));
        }
    }

    /** Of the day with no further outage. */
    Harm harm(int start, int end) {
        return new HarmGauge(basis, start).add(results.subList(start, end));
    }

    /** A contingency's harm before {@code end}, from a whole replay with that outage. */
    Harm harm(Contingency lost, Replay replay, int end) {
        return new HarmGauge(basis, lost).add(replay.intervals().subList(lost.start(), end));
    }

    /**
     * A contingency's harm before {@code end}. Any thread may ask.
     *
     * @param onlyIfHarmless whether to stop, with nothing, once it is worse than the day with no further outage
     */
    Optional<Harm> branch(Contingency lost, int end, boolean onlyIfHarmless) {
        AdvisedDay fork = Objects.requireNonNull(forks.get(lost.start())).fork();
        String name = signals.uniqueName(lost.signal());
        HarmGauge gauge = new HarmGauge(basis, lost);
        HarmGauge base = new HarmGauge(basis, lost.start());
        for (int t = lost.start(); t < end; t++) {
            Map<String, Double> values = new TreeMap<>(measured.get(t));
            values.put(name, 0.0);
            Harm harm = gauge.add(fork.step(t, values));
            if (onlyIfHarmless && harm.exceeds(base.add(results.get(t)))) {
                return Optional.empty();
            }
        }
        return Optional.of(gauge.harm());
    }
}
