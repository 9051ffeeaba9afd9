package org.linepack.engine.savedplan;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.linepack.model.Carryover;
import org.linepack.model.InitialState;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;

/**
 * The layout of {@code plan.json}. These records are the file's keys, in order, and none is the model's, so a change to
 * the model changes no file. To store something new, raise {@link #LATEST_FORMAT}, write that format only for a plan
 * that needs it, and give older files the value in {@code SavedPlan.upgrade}.
 */
@SuppressWarnings("ArrayRecordComponent") // They live only while a file is read or written.
record PlanJson(
        int format,
        boolean hindsight,
        PlanBasis basis,
        Body plan,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Devices> devices,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Before> before,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<CarryoverJson> carried) {
    /** Version 0.1.0 reads only this format, which has no notes. A plan that has none is still written in it. */
    static final int WITHOUT_NOTES = 1;

    /** A plan with no batteries, no commitment, no pipe shut in and nothing carried over needs no more than this. */
    static final int WITHOUT_DEVICES = 2;

    static final int LATEST_FORMAT = 3;

    /** Takes from the model's records the fields that these have, by name, and no others. */
    private static final ObjectMapper FROM_MODEL = JsonMapper.builder()
            .addModule(new Jdk8Module())
            .addMixIn(Values.class, AsArray.class)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .build();

    private interface AsArray {
        @JsonValue
        @SuppressWarnings("UnusedMethod")
        double[] toArray();
    }

    static PlanJson of(Plan plan, boolean hindsight, PlanBasis basis, InitialState initial) {
        Body body = FROM_MODEL.convertValue(plan, Body.class);
        Schedule schedule = plan.schedule();
        Optional<Before> before = Before.of(initial);
        Optional<CarryoverJson> carried = CarryoverJson.of(initial.carried());
        if (before.isPresent()
                || carried.isPresent()
                || body.gas.initial.shutInBar.length > 0
                || schedule.commitment().isPresent()
                || schedule.batteryMw().elements() > 0) {
            return new PlanJson(
                    LATEST_FORMAT, hindsight, basis, body, Optional.of(Devices.of(schedule)), before, carried);
        }
        int format = body.summary.notes.isEmpty() ? WITHOUT_NOTES : WITHOUT_DEVICES;
        return new PlanJson(format, hindsight, basis, body, Optional.empty(), Optional.empty(), Optional.empty());
    }

    Plan toPlan() {
        Schedule schedule = plan.schedule.read();
        return new Plan(
                devices.map(more -> more.addTo(schedule)).orElse(schedule),
                plan.gas.read(),
                plan.summary.read(),
                plan.iterations.stream().map(Iteration::read).toList());
    }

    InitialState devicesBefore() {
        return before.map(Before::read)
                .orElse(InitialState.UNKNOWN)
                .withCarried(carried.map(CarryoverJson::read).orElse(Carryover.NONE));
    }

    /** How long units had run, and what batteries and tanks held, before the day. Keys are indices. */
    private record Before(Map<Integer, Double> hoursOn, Map<Integer, Double> storedMwh, Map<Integer, Double> tankMwh) {
        static Optional<Before> of(InitialState initial) {
            boolean none = initial.hoursOn().isEmpty()
                    && initial.storedMwh().isEmpty()
                    && initial.tankMwh().isEmpty();
            return none
                    ? Optional.empty()
                    : Optional.of(new Before(initial.hoursOn(), initial.storedMwh(), initial.tankMwh()));
        }

        InitialState read() {
            return new InitialState(Map.of(), Map.of(), Optional.empty(), Map.of(), hoursOn, storedMwh, tankMwh);
        }
    }

    private record Body(Grid schedule, Gas gas, Summary summary, List<Iteration> iterations) {}

    private record Rows(double[][] rows) {
        static Rows of(Table table) {
            return new Rows(table.rows().stream().map(Values::toArray).toArray(double[][]::new));
        }

        Table read() {
            return new Table(Stream.of(rows).map(Values::of).toList());
        }
    }

    private record Grid(
            double[] initialMw,
            Rows unitMw,
            Rows renewableMw,
            Rows shedMw,
            Rows lineMw,
            Rows priceUsdPerMwh,
            Awards up,
            Awards down) {
        Schedule read() {
            return new Schedule(
                    Values.of(initialMw),
                    unitMw.read(),
                    renewableMw.read(),
                    shedMw.read(),
                    lineMw.read(),
                    priceUsdPerMwh.read(),
                    up.read(),
                    down.read());
        }
    }

    private record Awards(Rows awardMw, double[] requiredMw, double[] shortfallMw, double[] priceUsdPerMwh) {
        FrpAwards read() {
            return new FrpAwards(
                    awardMw.read(), Values.of(requiredMw), Values.of(shortfallMw), Values.of(priceUsdPerMwh));
        }
    }

    private record Committed(Rows on, Rows startCostUsd, double costUsd, double boundUsd) {
        static Committed of(Commitment chosen) {
            return new Committed(
                    Rows.of(chosen.on()), Rows.of(chosen.startCostUsd()), chosen.costUsd(), chosen.boundUsd());
        }

        Commitment read() {
            return new Commitment(on.read(), startCostUsd.read(), costUsd, boundUsd);
        }
    }

    private record Devices(
            Rows batteryMw, Rows storedMwh, Rows batteryUpMw, Rows batteryDownMw, Optional<Committed> commitment) {
        static Devices of(Schedule schedule) {
            return new Devices(
                    Rows.of(schedule.batteryMw()),
                    Rows.of(schedule.storedMwh()),
                    Rows.of(schedule.up().batteryAwardMw()),
                    Rows.of(schedule.down().batteryAwardMw()),
                    schedule.commitment().map(Committed::of));
        }

        Schedule addTo(Schedule grid) {
            return new Schedule(
                    grid.initialMw(),
                    grid.unitMw(),
                    grid.renewableMw(),
                    grid.shedMw(),
                    grid.lineMw(),
                    grid.priceUsdPerMwh(),
                    with(grid.up(), batteryUpMw),
                    with(grid.down(), batteryDownMw),
                    batteryMw.read(),
                    storedMwh.read(),
                    commitment.map(Committed::read));
        }

        private static FrpAwards with(FrpAwards units, Rows batteryMw) {
            return new FrpAwards(
                    units.awardMw(), units.requiredMw(), units.shortfallMw(), units.priceUsdPerMwh(), batteryMw.read());
        }
    }

    private record State(
            double[] nodeBar,
            double[] cellKgPerS,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) double[] shutInBar) {}

    private record Gas(
            State initial,
            Rows junctionBar,
            Rows supplyKgPerS,
            Rows fuelKgPerS,
            Rows priceUsdPerKg,
            double[] linepackKg) {
        GasPlan read() {
            return new GasPlan(
                    new GasState(
                            Values.of(initial.nodeBar), Values.of(initial.cellKgPerS), Values.of(initial.shutInBar)),
                    junctionBar.read(),
                    supplyKgPerS.read(),
                    fuelKgPerS.read(),
                    priceUsdPerKg.read(),
                    Values.of(linepackKg));
        }
    }

    private record Energy(double thermalMwh, double shedMwh, double curtailedMwh, double frpShortfallMwh) {}

    private record Pipeline(
            double fuelKg,
            double minPressureBar,
            double tightnessMean,
            double worstSlackBar,
            OptionalDouble refinedErrorBar) {
        PlanSummary.Pipeline read() {
            return new PlanSummary.Pipeline(fuelKg, minPressureBar, tightnessMean, worstSlackBar, refinedErrorBar);
        }
    }

    private record Note(
            String kind, String element, int firstInterval, int lastInterval, double size, String unit, String text) {
        PlanNote read() {
            return new PlanNote(kind, element, firstInterval, lastInterval, size, unit, text);
        }
    }

    private record Summary(
            String method,
            boolean converged,
            boolean certified,
            int iterations,
            double totalCostUsd,
            Energy energy,
            Optional<Pipeline> pipeline,
            OptionalDouble guaranteeCostUsd,
            List<String> faults,
            double seconds,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Note> notes) {
        PlanSummary read() {
            return new PlanSummary(
                    method,
                    converged,
                    certified,
                    iterations,
                    totalCostUsd,
                    new PlanSummary.Energy(
                            energy.thermalMwh, energy.shedMwh, energy.curtailedMwh, energy.frpShortfallMwh),
                    pipeline.map(Pipeline::read),
                    guaranteeCostUsd,
                    faults,
                    seconds,
                    notes.stream().map(Note::read).toList());
        }
    }

    private record Iteration(
            int iteration,
            double rho,
            double tolerance,
            double primalResidual,
            double dualResidual,
            double seconds,
            double[] powerSideMwh,
            double[] gasSideMwh) {
        AdmmIteration read() {
            return new AdmmIteration(
                    iteration,
                    rho,
                    tolerance,
                    primalResidual,
                    dualResidual,
                    seconds,
                    Values.of(powerSideMwh),
                    Values.of(gasSideMwh));
        }
    }
}
