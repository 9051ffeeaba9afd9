package org.linepack.schemas;

import static org.linepack.schemas.Doubles.list;
import static org.linepack.schemas.Doubles.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.Awards;
import org.linepack.events.CommitmentFigures;
import org.linepack.events.PipelineFigures;
import org.linepack.events.PipelineState;
import org.linepack.events.PlanHeader;
import org.linepack.events.PlanInterval;
import org.linepack.events.PlanIteration;
import org.linepack.events.PlanNoted;
import org.linepack.events.RampAwards;
import org.linepack.model.Horizon;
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

/** A plan as events, and back again with nothing lost. */
public final class PlanEvents {
    private PlanEvents() {}

    static List<SpecificRecord> of(String run, Horizon horizon, Plan plan) {
        List<SpecificRecord> events = new ArrayList<>(List.of(header(run, plan)));
        Schedule schedule = plan.schedule();
        for (int t = 0; t < horizon.intervals(); t++) {
            String time = horizon.iso(t);
            events.add(interval(run, t, time, plan));
            events.add(new Awards(run, t, time, ramp(schedule.up(), t), ramp(schedule.down(), t)));
        }
        return events;
    }

    static Plan plan(PlanHeader header, List<PlanInterval> intervals, List<Awards> awards) {
        Schedule schedule = new Schedule(
                values(header.getInitialMw()),
                table(intervals, PlanInterval::getUnitMw),
                table(intervals, PlanInterval::getRenewableMw),
                table(intervals, PlanInterval::getShedMw),
                table(intervals, PlanInterval::getLineMw),
                table(intervals, PlanInterval::getPriceUsdPerMwh),
                frp(awards.stream().map(Awards::getUp).toList()),
                frp(awards.stream().map(Awards::getDown).toList()),
                table(intervals, PlanInterval::getBatteryMw),
                table(intervals, PlanInterval::getStoredMwh),
                Optional.ofNullable(header.getCommitment()).map(figures -> commitment(figures, intervals)));
        GasPlan gas = new GasPlan(
                gasState(header.getInitialPipeline()),
                table(intervals, PlanInterval::getJunctionBar),
                table(intervals, PlanInterval::getSupplyKgPerS),
                table(intervals, PlanInterval::getFuelKgPerS),
                table(intervals, PlanInterval::getPriceUsdPerKg),
                Values.of(intervals.size(), t -> intervals.get(t).getLinepackKg()));
        return new Plan(
                schedule,
                gas,
                summary(header),
                header.getHistory().stream().map(PlanEvents::iteration).toList());
    }

    private static Commitment commitment(CommitmentFigures figures, List<PlanInterval> intervals) {
        return new Commitment(
                table(
                        intervals,
                        interval -> interval.getUnitOn().stream()
                                .map(on -> on ? 1.0 : 0.0)
                                .toList()),
                table(intervals, PlanInterval::getStartCostUsd),
                figures.getCostUsd(),
                figures.getBoundUsd());
    }

    static GasState gasState(PipelineState state) {
        return new GasState(values(state.getNodeBar()), values(state.getCellKgPerS()), values(state.getShutInBar()));
    }

    public static PipelineState pipelineState(GasState state) {
        return new PipelineState(list(state.nodeBar()), list(state.cellKgPerS()), list(state.shutInBar()));
    }

    private static PlanHeader header(String run, Plan plan) {
        PlanSummary summary = plan.summary();

        return new PlanHeader(
                run,
                summary.method(),
                summary.converged(),
                summary.certified(),
                summary.faults(),
                summary.iterations(),
                summary.totalCostUsd(),
                summary.energy().thermalMwh(),
                summary.energy().shedMwh(),
                summary.energy().curtailedMwh(),
                summary.energy().frpShortfallMwh(),
                summary.pipeline().map(PlanEvents::figures).orElse(null),
                nullable(summary.guaranteeCostUsd()),
                summary.seconds(),
                plan.iterations().stream().map(PlanEvents::iteration).toList(),
                list(plan.schedule().initialMw()),
                pipelineState(plan.gas().initial()),
                summary.notes().stream().map(PlanEvents::note).toList(),
                plan.schedule()
                        .commitment()
                        .map(chosen -> new CommitmentFigures(chosen.costUsd(), chosen.boundUsd()))
                        .orElse(null));
    }

    private static PlanSummary summary(PlanHeader header) {
        return new PlanSummary(
                header.getMethod(),
                header.getConverged(),
                header.getCertified(),
                header.getIterations(),
                header.getTotalCostUsd(),
                new PlanSummary.Energy(
                        header.getThermalMwh(),
                        header.getShedMwh(),
                        header.getCurtailedMwh(),
                        header.getFrpShortfallMwh()),
                Optional.ofNullable(header.getPipeline()).map(PlanEvents::figures),
                optional(header.getGuaranteeCostUsd()),
                header.getFaults(),
                header.getSeconds(),
                header.getNotes().stream().map(PlanEvents::note).toList());
    }

    private static PlanNoted note(PlanNote note) {
        return new PlanNoted(
                note.kind(),
                note.element(),
                note.firstInterval(),
                note.lastInterval(),
                note.size(),
                note.unit(),
                note.text());
    }

    private static PlanNote note(PlanNoted note) {
        return new PlanNote(
                note.getKind(),
                note.getElement(),
                note.getFirstInterval(),
                note.getLastInterval(),
                note.getSize(),
                note.getUnit(),
                note.getText());
    }

    private static PlanInterval interval(String run, int t, String time, Plan plan) {
        Schedule schedule = plan.schedule();
        GasPlan gas = plan.gas();
        return new PlanInterval(
                run,
                t,
                time,
                list(schedule.unitMw().row(t)),
                list(schedule.renewableMw().row(t)),
                list(schedule.shedMw().row(t)),
                list(schedule.lineMw().row(t)),
                list(schedule.priceUsdPerMwh().row(t)),
                list(gas.junctionBar().row(t)),
                list(gas.supplyKgPerS().row(t)),
                list(gas.fuelKgPerS().row(t)),
                list(gas.priceUsdPerKg().row(t)),
                gas.linepackKg().get(t),
                list(schedule.batteryMw().row(t)),
                list(schedule.storedMwh().row(t)),
                list(schedule.commitment().map(chosen -> chosen.on().row(t)).orElse(Values.EMPTY)).stream()
                        .map(on -> on != 0)
                        .toList(),
                list(schedule.commitment()
                        .map(chosen -> chosen.startCostUsd().row(t))
                        .orElse(Values.EMPTY)));
    }

    private static RampAwards ramp(FrpAwards awards, int t) {
        return new RampAwards(
                list(awards.awardMw().row(t)),
                awards.requiredMw().get(t),
                awards.shortfallMw().get(t),
                awards.priceUsdPerMwh().get(t),
                list(awards.batteryAwardMw().row(t)));
    }

    private static FrpAwards frp(List<RampAwards> ramps) {
        return new FrpAwards(
                table(ramps, RampAwards::getAwardMw),
                Values.of(ramps.size(), t -> ramps.get(t).getRequiredMw()),
                Values.of(ramps.size(), t -> ramps.get(t).getShortfallMw()),
                Values.of(ramps.size(), t -> ramps.get(t).getPriceUsdPerMwh()),
                table(ramps, RampAwards::getBatteryAwardMw));
    }

    private static PipelineFigures figures(PlanSummary.Pipeline pipeline) {
        return new PipelineFigures(
                pipeline.fuelKg(),
                pipeline.minPressureBar(),
                pipeline.tightnessMean(),
                pipeline.worstSlackBar(),
                nullable(pipeline.refinedErrorBar()));
    }

    private static PlanSummary.Pipeline figures(PipelineFigures figures) {
        return new PlanSummary.Pipeline(
                figures.getFuelKg(),
                figures.getMinPressureBar(),
                figures.getTightnessMean(),
                figures.getWorstSlackBar(),
                optional(figures.getRefinedErrorBar()));
    }

    static PlanIteration iteration(AdmmIteration step) {
        return new PlanIteration(
                step.iteration(),
                step.rho(),
                step.tolerance(),
                step.primalResidual(),
                step.dualResidual(),
                step.seconds(),
                list(step.powerSideMwh()),
                list(step.gasSideMwh()));
    }

    static AdmmIteration iteration(PlanIteration step) {
        return new AdmmIteration(
                step.getIteration(),
                step.getRho(),
                step.getTolerance(),
                step.getPrimalResidual(),
                step.getDualResidual(),
                step.getSeconds(),
                values(step.getPowerSideMwh()),
                values(step.getGasSideMwh()));
    }

    private static <T> Table table(List<T> events, Function<T, List<Double>> row) {
        return Doubles.table(events.stream().map(row).toList());
    }

    private static @Nullable Double nullable(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
