package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.series.Conditions;

/** Finds the pipeline's equipment, the contracts and the lines that can do much less than the forecast had. */
final class EquipmentWatch {
    /** A plan leaves an idle supplier within its solver's tolerance of nothing, which is well below this. */
    private static final double IDLE_KG_PER_S = 0.005;

    private final CommittedInterval at;
    private final PressureZones zones;
    private final GasNetwork gas;
    private final Conditions now;
    private final Conditions forecast;
    private final List<AlarmCondition> findings = new ArrayList<>();

    private EquipmentWatch(CommittedInterval at, PressureZones zones) {
        this.at = at;
        this.zones = zones;
        gas = at.day().gas();
        now = at.now();
        forecast = at.forecast();
    }

    static List<AlarmCondition> findings(CommittedInterval at, PressureZones zones) {
        EquipmentWatch watch = new EquipmentWatch(at, zones);
        IntStream.range(0, watch.gas.suppliers().size()).forEach(watch::supplier);
        IntStream.range(0, watch.gas.compressors().size()).forEach(watch::compressor);
        IntStream.range(0, watch.gas.pipes().size()).forEach(watch::pipe);
        IntStream.range(0, watch.gas.valves().size()).forEach(watch::valve);
        IntStream.range(0, watch.gas.contracts().size()).forEach(watch::contract);
        IntStream.range(0, at.day().power().lines().size()).forEach(watch::line);
        return watch.findings;
    }

    private void supplier(int s) {
        double leftKgPerS = now.supplierMaxKgPerS(s);
        if (leftKgPerS >= forecast.supplierMaxKgPerS(s)) {
            return;
        }
        Supplier supplier = gas.suppliers().get(s);
        double plannedKgPerS = Math.max(0, at.plan().gas().supplyKgPerS().get(at.interval(), s));
        findings.add(loss(
                        new AlarmSubject(AlarmKind.SUPPLIER_LOST, supplier.id()),
                        lostPercent(leftKgPerS, forecast.supplierMaxKgPerS(s), plannedKgPerS),
                        leftKgPerS > 0 ? "limited" : "out",
                        (leftKgPerS > 0 ? "It can give " + MessageNumbers.kgPerS(leftKgPerS) + ", and the" : "The")
                                + " plan draws " + MessageNumbers.kgPerS(Math.rint(100 * plannedKgPerS) / 100)
                                + " from it at junction "
                                + junction(supplier.junction()) + ".")
                .at(plannedKgPerS > leftKgPerS + IDLE_KG_PER_S ? Priority.MEDIUM : Priority.LOW)
                .bringing(zones.pipelineOf(supplier.junction())));
    }

    /** What a compressor can do is its ratio above 1. */
    private void compressor(int c) {
        double ratio = now.compressorMaxRatio(c);
        if (ratio >= forecast.compressorMaxRatio(c)) {
            return;
        }
        Compressor compressor = gas.compressors().get(c);
        findings.add(loss(
                        new AlarmSubject(AlarmKind.COMPRESSOR_LOST, compressor.id()),
                        lostPercent(ratio - 1, forecast.compressorMaxRatio(c) - 1, 0),
                        ratio > 1 ? "limited" : "out",
                        (ratio > 1
                                        ? "It can raise the pressure by " + MessageNumbers.percent(100 * (ratio - 1))
                                                + ". "
                                        : "")
                                + ends(compressor.from(), compressor.to()))
                .bringing(zones.pipelineOf(compressor.to())));
    }

    private void pipe(int p) {
        if (forecast.pipeOn(p) && !now.pipeOn(p)) {
            Pipe pipe = gas.pipes().get(p);
            shut(new AlarmSubject(AlarmKind.PIPE_LOST, pipe.id()), pipe.from(), pipe.to());
        }
    }

    private void valve(int v) {
        if (forecast.valveOpen(v) && !now.valveOpen(v)) {
            Valve valve = gas.valves().get(v);
            shut(new AlarmSubject(AlarmKind.VALVE_CLOSED, valve.id()), valve.from(), valve.to());
        }
    }

    private void contract(int c) {
        if (now.contractShare(c) < forecast.contractShare(c)) {
            findings.add(loss(
                            new AlarmSubject(
                                    AlarmKind.CONTRACT_CURTAILED,
                                    gas.contracts().get(c).id()),
                            lostPercent(now.contractShare(c), forecast.contractShare(c), 0),
                            "curtailed",
                            MessageNumbers.percent(100 * now.contractShare(c))
                                    + " of its nomination flows, where the plan had "
                                    + MessageNumbers.percent(100 * forecast.contractShare(c)) + ".")
                    .bringing(new Disturbance(Disturbance.Of.CONTRACT, c)));
        }
    }

    private void line(int l) {
        double leftMw = now.lineOn(l) ? now.lineLimitMw(l) : 0;
        if (!forecast.lineOn(l) || leftMw >= forecast.lineLimitMw(l)) {
            return;
        }
        Line line = at.day().power().lines().get(l);
        List<Bus> buses = at.day().power().buses();
        double plannedMw = Math.rint(Math.abs(at.plan().schedule().lineMw().get(at.interval(), l)));
        findings.add(loss(
                        new AlarmSubject(AlarmKind.LINE_LOST, line.id()),
                        lostPercent(leftMw, forecast.lineLimitMw(l), plannedMw),
                        now.lineOn(l) ? "limited" : "out",
                        (now.lineOn(l) ? "It can carry " + MessageNumbers.mw(leftMw) + ", and the" : "The")
                                + " plan has " + MessageNumbers.mw(plannedMw) + " on it, between buses "
                                + buses.get(line.from()).id() + " and "
                                + buses.get(line.to()).id() + ".")
                .at(plannedMw > leftMw ? Priority.MEDIUM : Priority.LOW)
                .bringing(Disturbance.LINES));
    }

    private void shut(AlarmSubject subject, int from, int to) {
        findings.add(
                new AlarmCondition(subject, ThresholdLevel.PAST_THRESHOLD, 0, message(subject, "shut", ends(from, to)))
                        .bringing(zones.pipelineOf(to)));
    }

    private AlarmCondition loss(AlarmSubject subject, double lostPercent, String state, String details) {
        return new AlarmCondition(
                subject,
                ThresholdLevel.above(lostPercent, at.rule(subject.kind())),
                lostPercent,
                message(subject, state, details));
    }

    /** It can go from limited to out under one alarm, so the time is that of the first loss. */
    private IntFunction<String> message(AlarmSubject subject, String state, String details) {
        return since ->
                subject.named() + " is " + state + ", in an unforeseen loss since " + at.clock(since) + ". " + details;
    }

    /** Where the forecast sets no limit, the loss is measured against the planned flow. */
    private static double lostPercent(double left, double expected, double planned) {
        double whole = Double.isFinite(expected) ? expected : planned;
        return left <= 0 ? 100 : 100 * Math.max(0, 1 - left / whole);
    }

    private String ends(int from, int to) {
        List<Double> bar = at.result().getPipeline().getJunctionBar();
        return "Its ends, junctions " + junction(from) + " and " + junction(to) + ", are at "
                + MessageNumbers.bar(bar.get(from)) + " and " + MessageNumbers.bar(bar.get(to)) + ".";
    }

    private String junction(int index) {
        return gas.junctions().get(index).id();
    }
}
