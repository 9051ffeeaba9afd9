package org.linepack.engine.results;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.events.ContractResult;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/** Why load was shed. Each MW has one cause, so their shares add up. */
public enum ShedCause {
    /** Unlimited fuel would have avoided it, and the pipeline was what lacked the gas. */
    PIPELINE("the pipeline"),
    /** The same, but a contract refused the gas, and the pipeline cut none. */
    CONTRACT("gas contracts"),
    /** Of the rest, as much as the units that were out unforeseen could give, or all of it if a line was. */
    OUTAGE("outages of units and lines"),
    /** What remains: load and wind that the units and lines in service could not follow. */
    CAPACITY("too little capacity or ramp");

    private static final double LEAST_KG_PER_S = 1e-3;

    private final String words;

    ShedCause(String words) {
        this.words = words;
    }

    /** Its name in results. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For a sentence. */
    public String words() {
        return words;
    }

    /** A replay's shed by cause. */
    static Map<ShedCause, Double> mwh(Case day, Plan plan, Replay replay) {
        Map<ShedCause, Double> mwh = new EnumMap<>(ShedCause.class);
        Optional<Boolean> onlyContractsCut = Optional.empty();
        for (IntervalResult result : replay.intervals()) {
            PowerResult grid = result.getPower();
            double cutKgPerS = Doubles.values(grid.getFuelCutKgPerS()).sum();
            if (cutKgPerS > 0) {
                // A unit that has tripped or left gas asks for none, so the latest cut stands for the time after it.
                double refusedKgPerS = grid.getContracts().stream()
                        .mapToDouble(ContractResult::getRefusedKgPerS)
                        .sum();
                onlyContractsCut = Optional.of(cutKgPerS - refusedKgPerS < Math.min(refusedKgPerS, LEAST_KG_PER_S));
            }
            if (grid.getShedMw() > 0) {
                int t = result.getInterval();
                boolean isContract = onlyContractsCut.orElseGet(() -> isHeldByContract(plan, t));
                double otherMw = grid.getShedMw() - grid.getShedForFuelMw();
                double outageMw = Math.min(otherMw, outMw(day, t));
                mwh.merge(
                        isContract ? CONTRACT : PIPELINE,
                        grid.getShedForFuelMw() * Horizon.INTERVAL_HOURS,
                        Double::sum);
                mwh.merge(OUTAGE, outageMw * Horizon.INTERVAL_HOURS, Double::sum);
                mwh.merge(CAPACITY, (otherMw - outageMw) * Horizon.INTERVAL_HOURS, Double::sum);
            }
        }
        return mwh;
    }

    private static boolean isHeldByContract(Plan plan, int t) {
        return plan.summary().notes().stream()
                .anyMatch(note ->
                        note.kind().equals("contract-binds") && note.firstInterval() <= t && t <= note.lastInterval());
    }

    private static double outMw(Case day, int t) {
        Conditions now = day.actualAt(t);
        Conditions forecast = day.forecastAt(t);
        boolean lineIsOut =
                IntStream.range(0, day.power().lines().size()).anyMatch(l -> forecast.lineOn(l) && !now.lineOn(l));
        return lineIsOut
                ? Double.POSITIVE_INFINITY
                : Values.of(day.power().units().size(), u -> Math.max(0, forecast.unitMaxMw(u) - now.unitMaxMw(u)))
                        .sum();
    }
}
