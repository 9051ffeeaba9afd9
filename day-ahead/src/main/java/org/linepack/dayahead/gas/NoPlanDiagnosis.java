package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.certification.PipelineCertificate;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.gas.LimitSlacks.Slack;
import org.linepack.gas.Cell;
import org.linepack.gas.Friction;
import org.linepack.gas.LinkLaw;
import org.linepack.model.Horizon;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;
import org.linepack.model.series.Conditions;
import org.linepack.solver.Solution;

/** Names the input that leaves the pipeline with no plan, from the solution in which the least gives way. */
final class NoPlanDiagnosis {
    /** A supplier's limit is a cause if more gas there is worth this share of what it is worth where it lacks. */
    private static final double TELLING_SHARE = 0.01;

    /** A control this close to a limit, as a share of it, is at it. */
    private static final double AT_LIMIT = 1e-4;

    private final GasDay day;
    private final PipelineProgram pipeline;
    private final Solution solution;

    NoPlanDiagnosis(GasDay day, PipelineProgram pipeline, Solution solution) {
        this.day = day;
        this.pipeline = pipeline;
        this.solution = solution;
    }

    /** For the first step in which a demand is not served. */
    PlanningException unservedDemand(TimeStep step, int index, List<Slack> used) {
        Demand demand = day.network().demands().get(index);
        if (step.now().demandKgPerS(index) < 0) {
            return new PlanningException("the gas that demand " + demand.id() + " injects at "
                    + day.place(demand.junction(), step.interval()) + " has nowhere to go");
        }
        double lackingKg = Horizon.INTERVAL_SECONDS
                * used.stream()
                        .filter(slack -> slack.step().role() == TimeStep.Role.DAY
                                && slack.limit().kind() == YieldingLimit.Kind.FIRM_DEMAND)
                        .mapToDouble(slack -> solution.value(slack.variable()))
                        .sum();
        return new PlanningException(PlanNotes.format(
                "the pipeline cannot serve demand %s (%.2f kg/s) and keep %s at its minBar of %.2f, even with no fuel"
                        + " burnt: %s. Firm demand lacks at least %s in all",
                demand.id(),
                step.now().demandKgPerS(index),
                day.place(demand.junction(), step.interval()),
                step.now().minBar(demand.junction()),
                String.join(", and ", shortages(step, demand.junction())),
                PlanNotes.mass(lackingKg)));
    }

    PlanningException overpressure(TimeStep step, int junction) {
        Conditions now = step.now();
        double limitBar = now.maxBar(junction);
        List<String> causes = new ArrayList<>();
        for (int s = 0; s < day.network().suppliers().size(); s++) {
            String id = day.network().suppliers().get(s).id();
            double kgPerS = step.point().supplyKgPerS(s);
            if (now.supplierMinKgPerS(s) > 0 && kgPerS < now.supplierMinKgPerS(s) * (1 + AT_LIMIT)) {
                causes.add(PlanNotes.format(
                        "supplier %s must inject its minKgPerS of %.2f", id, now.supplierMinKgPerS(s)));
            } else if (now.supplierMaxKgPerS(s) > 0 && now.supplierBar(s).orElse(0) > limitBar) {
                causes.add(PlanNotes.format(
                        "supplier %s holds a pressureBar of %.2f",
                        id, now.supplierBar(s).orElseThrow()));
            }
        }
        for (int c = 0; c < day.network().compressors().size(); c++) {
            if (now.compressorMinRatio(c) > 1) {
                causes.add(PlanNotes.format(
                        "compressor %s has a fixed ratio of %.3f",
                        day.network().compressors().get(c).id(), now.compressorMinRatio(c)));
            }
        }
        for (int r = 0; r < day.network().regulators().size(); r++) {
            if (now.regulatorBar(r).orElse(0) > limitBar) {
                causes.add(PlanNotes.format(
                        "regulator %s holds a pressureBar of %.2f",
                        day.network().regulators().get(r).id(),
                        now.regulatorBar(r).orElseThrow()));
            }
        }
        return new PlanningException(PlanNotes.format(
                "the pipeline cannot keep %s under its maxBar of %.2f, and reaches %.2f bar: %s",
                day.place(junction, step.interval()),
                limitBar,
                step.point().nodeBar(junction),
                causes.isEmpty()
                        ? "other junctions need that pressure, or it starts too high, and no regulator lies between"
                        : String.join(", and ", causes)));
    }

    private List<String> shortages(TimeStep step, int junction) {
        PipeEquations equations = pipeline.at(step);
        Conditions now = step.now();
        double telling = TELLING_SHARE * equations.priceUsdPerKg(solution, junction);
        List<String> causes = new ArrayList<>();
        for (int s = 0; s < day.network().suppliers().size(); s++) {
            Supplier supplier = day.network().suppliers().get(s);
            double mostKgPerS = now.supplierMaxKgPerS(s);
            if (equations.priceUsdPerKg(solution, supplier.junction()) > telling
                    && step.point().supplyKgPerS(s) >= mostKgPerS * (1 - AT_LIMIT) - AT_LIMIT) {
                causes.add(
                        mostKgPerS == 0
                                ? "supplier " + supplier.id() + " is off"
                                : PlanNotes.format(
                                        "supplier %s is at its maxKgPerS of %.2f", supplier.id(), mostKgPerS));
            }
        }
        if (causes.isEmpty()) {
            causes.addAll(obstacles(step, junction));
        }
        return causes.isEmpty()
                ? List.of(
                        "no gas reaches it at that pressure; check the valves, the directions of compressors and regulators, and the maxBar upstream")
                : causes;
    }

    /** Walks upstream from a junction, as far as the controls whose settings hold its pressure down. */
    private List<String> obstacles(TimeStep step, int junction) {
        Conditions now = step.now();
        List<LinkLaw> laws = LinkLaw.all(day.network(), now);
        int compressors = day.network().compressors().size();
        Set<String> causes = new LinkedHashSet<>();
        BitSet upstream = new BitSet();
        upstream.set(junction);
        for (int known = 0; known < upstream.cardinality(); ) {
            known = upstream.cardinality();
            day.grid().cells().forEach(cell -> join(upstream, cell.from(), cell.to()));
            for (int l = 0; l < laws.size(); l++) {
                LinkLaw law = laws.get(l);
                double outletBar = step.point().nodeBar(law.to());
                if (law.passage() == LinkLaw.Passage.BOTH_WAYS) {
                    join(upstream, law.from(), law.to());
                }
                boolean oneWay = law.passage() != LinkLaw.Passage.BOTH_WAYS && law.passage() != LinkLaw.Passage.SHUT;
                if (!oneWay || !upstream.get(law.to())) {
                    continue;
                }
                if (outletBar > law.heldBar().orElse(Double.POSITIVE_INFINITY) * (1 - AT_LIMIT)) {
                    causes.add(PlanNotes.format(
                            "regulator %s holds a pressureBar of %.2f",
                            day.network().regulators().get(l - compressors).id(),
                            law.heldBar().orElseThrow()));
                } else {
                    upstream.set(law.from());
                    if (l < compressors
                            && outletBar > law.highestRatio() * step.point().nodeBar(law.from()) * (1 - AT_LIMIT)) {
                        causes.add(PlanNotes.format(
                                "compressor %s gives a ratio of at most %.3f",
                                day.network().compressors().get(l).id(), law.highestRatio()));
                    }
                }
            }
        }
        boolean fed = !causes.isEmpty();
        for (int v = 0; v < day.network().valves().size(); v++) {
            Valve valve = day.network().valves().get(v);
            if (upstream.get(valve.from()) != upstream.get(valve.to())
                    && isSupplied(upstream.get(valve.from()) ? valve.to() : valve.from(), laws, now, upstream)) {
                causes.add("valve " + valve.id() + " is closed");
            }
        }
        for (int s = 0; s < day.network().suppliers().size(); s++) {
            Supplier supplier = day.network().suppliers().get(s);
            boolean feeds = upstream.get(supplier.junction()) && now.supplierMaxKgPerS(s) > 0;
            fed |= feeds;
            if (feeds
                    && now.supplierBar(s).isEmpty()
                    && step.point().nodeBar(supplier.junction()) >= now.maxBar(supplier.junction()) * (1 - AT_LIMIT)) {
                causes.add(PlanNotes.format(
                        "supplier %s is at its junction's maxBar of %.2f",
                        supplier.id(), now.maxBar(supplier.junction())));
            } else if (feeds && now.supplierBar(s).isPresent()) {
                causes.add(PlanNotes.format(
                        "supplier %s holds a pressureBar of %.2f",
                        supplier.id(), now.supplierBar(s).orElseThrow()));
            }
        }
        if (fed) {
            narrowestPipe(step).ifPresent(causes::add);
        }
        return List.copyOf(causes);
    }

    /** Whether a supplier lies beyond a junction, on no way that leads through some nodes. */
    private boolean isSupplied(int junction, List<LinkLaw> laws, Conditions now, BitSet avoided) {
        BitSet beyond = new BitSet();
        beyond.set(junction);
        for (int known = 0; known < beyond.cardinality(); ) {
            known = beyond.cardinality();
            day.grid().cells().forEach(cell -> join(beyond, cell.from(), cell.to()));
            laws.forEach(law -> join(beyond, law.from(), law.to()));
            beyond.andNot(avoided);
        }
        return IntStream.range(0, day.network().suppliers().size())
                .anyMatch(s -> now.supplierMaxKgPerS(s) > 0
                        && beyond.get(day.network().suppliers().get(s).junction()));
    }

    private static void join(BitSet nodes, int one, int other) {
        if (nodes.get(one) || nodes.get(other)) {
            nodes.set(one);
            nodes.set(other);
        }
    }

    /** The pipe whose friction costs the most of the demand. */
    private Optional<String> narrowestPipe(TimeStep step) {
        Map<String, Double> lossBar = new LinkedHashMap<>();
        Map<String, Double> worth = new LinkedHashMap<>();
        WorkingPoint point = step.point();
        for (int c = 0; c < day.grid().cells().size(); c++) {
            Cell cell = day.grid().cells().get(c);
            double bar = Math.abs(Friction.lossBar(cell.resistance(), point.kgPerS(c), point.meanBar(cell)));
            lossBar.merge(cell.element(), bar, Double::sum);
            worth.merge(cell.element(), bar * point.frictionValue(c), Double::sum);
        }
        return worth.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(id -> lossBar.getOrDefault(id, 0.0) > PipelineCertificate.AGREEMENT_BAR)
                .map(id -> PlanNotes.format("pipe %s loses %.2f bar", id, lossBar.getOrDefault(id, 0.0)));
    }
}
