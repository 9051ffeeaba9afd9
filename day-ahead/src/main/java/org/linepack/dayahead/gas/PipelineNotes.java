package org.linepack.dayahead.gas;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.certification.PipelineCertificate;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.Supplier;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.PlanNote;

/** What a pipeline's plan gave up. Limits are read from the plan as published, and not from what the solver conceded. */
final class PipelineNotes {
    /** Linepack that falls by less than this share has kept its level. */
    private static final double LEVEL_SHARE = 1e-3;

    /** The stepper's flows differ from the program's by less than this share of the typical flow. */
    private static final double FLOW_NOISE = 1e-3;

    /** A limit that adds less than this share to the price of gas holds nothing back. */
    private static final double TELLING_SHARE = 0.05;

    private final GasDay day;
    private final GasPlan plan;
    private final PlanNotes notes;

    private PipelineNotes(GasDay day, GasPlan plan) {
        this.day = day;
        this.plan = plan;
        notes = new PlanNotes(day.horizon());
    }

    static List<PlanNote> of(
            GasDay day,
            DaySteps steps,
            GasPlan plan,
            GasBill bill,
            Optional<String> unoptimised,
            Optional<FuelHoldbacks> holdbacks) {
        PipelineNotes pipeline = new PipelineNotes(day, plan);
        unoptimised.ifPresent(cause -> pipeline.notes.ofDay(
                "set-points-not-optimal",
                0,
                "",
                "The pipeline's set points may not be the best, and may leave fuel unused, because " + cause + "."));
        steps.survey()
                .failure()
                .ifPresent(cause -> pipeline.notes.ofDay(
                        "edges-estimated",
                        0,
                        "",
                        "The burn before and after the day and the price of linepack are estimates, because " + cause
                                + " for the steady states."));
        pipeline.linepack(steps, bill);
        holdbacks.ifPresent(pipeline::holdbacks);
        pipeline.start(steps);
        IntStream.range(0, day.junctions()).forEach(pipeline::pressures);
        IntStream.range(0, day.network().suppliers().size()).forEach(pipeline::flowChanges);
        IntStream.range(0, day.offtakes()).forEach(o -> pipeline.inlet(steps, o));
        return pipeline.notes.all();
    }

    private void linepack(DaySteps steps, GasBill bill) {
        double share = bill.drawnKg() / day.grid().linepackKg(plan.initial());
        if (share > LEVEL_SHARE) {
            notes.at(
                    day.intervals() - 1,
                    "linepack-drawn-down",
                    "",
                    bill.drawnKg(),
                    "kg",
                    PlanNotes.format(
                            "The day ends with %s (%.1f%%) less linepack than it began with; the cost includes $%,.0f to buy it back.%s%s",
                            PlanNotes.mass(bill.drawnKg()),
                            100 * share,
                            bill.drawnUsd(),
                            steps.start().isPresent()
                                    ? " The planner chose that start; initial.pressureBar gives the true one."
                                    : "",
                            steps.mean().isEmpty() && day.offtakes() > 0
                                    ? " Valves are switched, so it was not tested whether the day's burn could go on."
                                    : ""));
        }
    }

    private void holdbacks(FuelHoldbacks holdbacks) {
        if (holdbacks.reserveUsdPerKg() > TELLING_SHARE * day.typicalUsdPerKg()) {
            notes.ofDay(
                    "linepack-kept",
                    holdbacks.reserveUsdPerKg(),
                    "$/kg",
                    holdbacks.reserveUsdPerKg() > (1 - TELLING_SHARE) * day.reserveUsdPerKg()
                            ? PlanNotes.format(
                                    "The day's mean burn is more than the pipeline can carry steadily, so fuel was counted $%.2f/kg dearer, to spare the next day's linepack.",
                                    holdbacks.reserveUsdPerKg())
                            : PlanNotes.format(
                                    "The day's mean burn is all that the pipeline can carry steadily, so more would come out of the next day's linepack;"
                                            + " keeping that adds up to $%.2f/kg to the worth of fuel.",
                                    holdbacks.reserveUsdPerKg()));
        }
        double tellingUsdPerBar = TELLING_SHARE * GasDay.SECONDS_PER_HOUR * day.typicalUsdPerKg() / day.barPerKgPerS();
        for (int o = 0; o < day.offtakes() && day.offtakes() > 1; o++) {
            String id = day.network().offtakes().get(o).id();
            Values usdPerBar = holdbacks.inletUsdPerBar().column(o);
            notes.episodes(
                    "inlet-pressure-held",
                    id,
                    "$/h per bar",
                    t -> beyond(usdPerBar.get(t), tellingUsdPerBar),
                    (when, size) -> PlanNotes.format(
                            "Holding %s's least inlet pressure limits the fuel %s, at up to $%,.0f an hour for each bar;"
                                    + " the plan did not try it switched off, which may cost less.",
                            id, when, size));
        }
    }

    private void start(DaySteps steps) {
        List<Demand> demands = day.network().demands();
        for (int d = 0; d < demands.size() && steps.start().isPresent(); d++) {
            double lackingKgPerS = Math.abs(day.at(0).demandKgPerS(d)
                            - steps.survey().near(0).demandKgPerS().get(d))
                    + steps.start().get().conceded(YieldingLimit.Kind.FIRM_DEMAND, d);
            if (lackingKgPerS > FLOW_NOISE * day.typicalKgPerS()) {
                notes.at(
                        0,
                        "start-not-steady",
                        demands.get(d).id(),
                        lackingKgPerS,
                        "kg/s",
                        PlanNotes.format(
                                "No steady state carries demand %s at %s, so the day starts from one with %.2f kg/s less of it;"
                                        + " initial.pressureBar gives the true start.",
                                demands.get(d).id(), day.horizon().clock(0), lackingKgPerS));
            }
        }
    }

    private void pressures(int junction) {
        String id = day.network().junctions().get(junction).id();
        Values bar = plan.junctionBar().column(junction);
        IntToDoubleFunction underBar =
                t -> beyond(day.at(t).minBar(junction) - bar.get(t), PipelineCertificate.AGREEMENT_BAR);
        notes.episodes(
                "under-pressure",
                id,
                "bar",
                underBar,
                (when, size) -> PlanNotes.format("Junction %s is up to %.2f bar under its minBar %s.", id, size, when));
        notes.episodes(
                "margin-given-up",
                id,
                "bar",
                t -> underBar.applyAsDouble(t) > 0
                        ? 0
                        : beyond(
                                day.at(t).minBar(junction)
                                        + day.network().settings().marginBar()
                                        - bar.get(t),
                                2 * PipelineCertificate.AGREEMENT_BAR),
                (when, size) ->
                        PlanNotes.format("Junction %s lacks up to %.2f bar of gas.marginBar %s.", id, size, when));
        notes.episodes(
                "over-pressure",
                id,
                "bar",
                t -> beyond(bar.get(t) - day.at(t).maxBar(junction), PipelineCertificate.AGREEMENT_BAR),
                (when, size) -> PlanNotes.format("Junction %s is up to %.2f bar over its maxBar %s.", id, size, when));
    }

    private void flowChanges(int index) {
        Supplier supplier = day.network().suppliers().get(index);
        Values kgPerS = plan.supplyKgPerS().column(index);
        double startKgPerS = day.initialSupplyKgPerS(index).orElse(kgPerS.get(0));
        if (day.initial().isPresent()
                && day.initialSupplyKgPerS(index).isEmpty()
                && Double.isFinite(supplier.maxChangeKgPerSPerHour())) {
            notes.at(
                    0,
                    "flow-change-untested",
                    supplier.id(),
                    startKgPerS,
                    "kg/s",
                    PlanNotes.format(
                            "Supplier %s opens at %.2f kg/s, whatever it gave before; initial.supplyKgPerS holds it to its maxChangeKgPerSPerHour there too.",
                            supplier.id(), startKgPerS));
        }
        IntToDoubleFunction excess = t -> day.at(t).supplierMaxKgPerS(index) == 0
                        || day.at(Math.max(0, t - 1)).supplierMaxKgPerS(index) == 0
                ? 0
                : Horizon.INTERVALS_PER_HOUR
                        * beyond(
                                Math.abs(kgPerS.get(t) - (t == 0 ? startKgPerS : kgPerS.get(t - 1)))
                                        - supplier.maxChangeKgPerSPerHour() * Horizon.INTERVAL_HOURS,
                                FLOW_NOISE * day.typicalKgPerS());
        notes.episodes(
                "flow-change-exceeded",
                supplier.id(),
                "kg/s per hour",
                excess,
                (when, size) -> PlanNotes.format(
                        "Supplier %s's flow changes by up to %.2f kg/s an hour more than its maxChangeKgPerSPerHour %s.",
                        supplier.id(), size, when));
    }

    private void inlet(DaySteps steps, int offtake) {
        String id = day.network().offtakes().get(offtake).id();
        notes.episodes(
                "unit-idled",
                id,
                "MW",
                t -> steps.intervals().get(t).conceded(YieldingLimit.Kind.INLET_PRESSURE, offtake) > 0
                        ? day.network().offtakes().get(offtake).capacityMw()
                        : 0,
                (when, size) -> PlanNotes.format(
                        "%s gets no fuel %s, because the pipeline cannot spare the inlet pressure or the no-load fuel that it needs.",
                        id, when));
    }

    private static double beyond(double excess, double noise) {
        return excess > noise ? excess : 0;
    }
}
