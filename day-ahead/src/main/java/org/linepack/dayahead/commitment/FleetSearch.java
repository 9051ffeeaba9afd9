package org.linepack.dayahead.commitment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MixedProgram;
import org.linepack.mip.MixedProgram.Rule;
import org.linepack.model.Table;
import org.linepack.model.fleet.Fleet;
import org.linepack.model.fleet.FleetSchedule;
import org.linepack.model.fleet.FleetUnit;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.CommitRules;

/** Commits a pglib-uc fleet, by the rules of that library's model. */
public final class FleetSearch {
    private final Fleet fleet;
    private final MixedProgram program = new MixedProgram();
    private final List<RunRows> runs = new ArrayList<>();
    private final List<OutputRows> outputs = new ArrayList<>();
    private final int[][] farmMw;

    private FleetSearch(Fleet fleet) {
        this.fleet = fleet;
        farmMw = new int[fleet.hours()][];
        fleet.units().forEach(this::unit);
        hours().forEach(this::balance);
        hours().forEach(this::reserve);
    }

    /**
     * The cheapest commitment within the fleet's gap.
     *
     * @throws PlanningException with the unit and the rule at fault, if no commitment exists
     */
    public static FleetSchedule commit(Fleet fleet, PlanListener listener, Duration timeLimit) {
        SearchRunner runner =
                new SearchRunner(fleet.settings(), fleet.units().size(), listener, PlanningClock.start(timeLimit));
        runner.stage("committing units");
        return new FleetSearch(fleet).search(runner);
    }

    /** The search's own dispatch need not be the cheapest for its commitment, so that is solved again. */
    private FleetSchedule search(SearchRunner runner) {
        MipSolution found = runner.search(program, Optional.empty());
        Map<Integer, Double> fixed = new HashMap<>();
        runs.forEach(run -> run.fix(hour -> run.runs(hour, found), fixed));
        MipSolution best = runner.optimum(program.fixed(fixed)).orElse(found);

        Table on = byUnit((h, u) -> runs.get(u).runs(h, best) ? 1 : 0);
        Table hoursOff = byUnit((h, u) -> hoursOffAtStart(on, h, u));
        Table startCostUsd = byUnit(
                (h, u) -> hoursOff.get(h, u) > 0 ? fleet.units().get(u).rules().startCostUsd(hoursOff.get(h, u)) : 0);
        Commitment commitment = new Commitment(on, startCostUsd, best.cost(), Math.min(best.cost(), found.bound()));
        return new FleetSchedule(
                commitment,
                (int) byUnit((h, u) -> hoursOff.get(h, u) > 0 ? 1 : 0).sum(),
                byUnit((h, u) -> best.value(outputs.get(u).mw(h))),
                byUnit((h, u) -> best.value(outputs.get(u).reserveMw(h, Direction.UP))),
                Table.of(fleet.hours(), fleet.farms().size(), (h, f) -> best.value(farmMw[h][f])),
                runner.notes(commitment, found.stop(), fleet.hours()));
    }

    /** Zero unless the unit starts in this hour. */
    private double hoursOffAtStart(Table on, int hour, int unit) {
        if (on.get(hour, unit) == 0) {
            return 0;
        }
        int first = hour;
        while (first > 0 && on.get(first - 1, unit) == 0) {
            first--;
        }
        return hour - first + (first == 0 ? Math.max(0, -fleet.units().get(unit).hoursOn()) : 0);
    }

    private void unit(FleetUnit unit) {
        UnitWords words = new UnitWords(unit.id(), UnitWords.Keys.OF_FLEET, FleetSearch::when);
        CommitRules rules = unit.rules();
        List<IntervalSpan> blocks =
                hours().mapToObj(h -> new IntervalSpan(h, h + 1)).toList();
        RunRows run = new RunRows(
                program,
                new RunRows.Terms(
                        blocks,
                        hour -> true,
                        (int) Math.ceil(rules.minUpHours()),
                        (int) Math.ceil(rules.minDownHours()),
                        OptionalDouble.of(unit.hoursOn()),
                        rules::startCostUsd),
                words);
        if (unit.mustRun()) {
            hours().forEach(h -> program.atLeast(run.on(h), 1, mustRun(unit, words, h)));
        }
        double minMw = unit.limits().lowMw();
        FleetUnit.Ramps ramps = unit.ramps();
        List<OutputTerms> terms = blocks.stream()
                .map(hour -> new OutputTerms(
                        hour,
                        1,
                        unit.limits(),
                        ramps.startMw() - minMw,
                        ramps.stopMw() - minMw,
                        new OutputTerms.Move(ramps.upMw(), Double.POSITIVE_INFINITY, 1),
                        new OutputTerms.Move(ramps.downMw(), 0, 0)))
                .toList();
        OutputRows output = new OutputRows(program, run, unit.cost(), terms, words);
        output.follow(
                unit.hoursOn() > 0 ? OptionalDouble.of(unit.initialMw() - minMw) : OptionalDouble.empty(),
                ramps.stopMw() - minMw);
        runs.add(run);
        outputs.add(output);
    }

    /** Where it contradicts the unit's own time off, a message that names either rule must name both. */
    private static Rule mustRun(FleetUnit unit, UnitWords words, int hour) {
        boolean resting =
                unit.hoursOn() < 0 && hour - unit.hoursOn() < unit.rules().minDownHours();
        Rule rule = words.would(hour, resting ? "stay off for its time_down_minimum" : "be off", "must_run");
        return resting ? new Rule(rule.weight() / 2, rule.breach()) : rule;
    }

    private void balance(int hour) {
        farmMw[hour] = fleet.farms().stream()
                .mapToInt(farm ->
                        program.variable(farm.minMw().get(hour), farm.maxMw().get(hour)))
                .toArray();
        LinearSum mw = new LinearSum();
        outputs.forEach(output -> mw.add(1, output.mw(hour)));
        Arrays.stream(farmMw[hour]).forEach(farm -> mw.add(1, farm));
        double demandMw = fleet.demandMw().get(hour);
        program.between(
                demandMw,
                mw,
                demandMw,
                system(hour, "cannot reach the demand", demandMw, 2),
                system(hour, "cannot come down to the demand", demandMw, 2));
    }

    private void reserve(int hour) {
        LinearSum mw = new LinearSum();
        outputs.forEach(output -> mw.add(1, output.reserveMw(hour, Direction.UP)));
        double reserveMw = fleet.reserveMw().get(hour);
        program.atLeast(mw, reserveMw, system(hour, "cannot hold the reserves", reserveMw, 1));
    }

    private static Rule system(int hour, String breach, double mw, double weight) {
        return new Rule(
                weight * SearchRunner.SYSTEM_WEIGHT,
                () -> PlanNotes.format("%s the units' limits %s of %,.1f MW", when(hour), breach, mw));
    }

    private static String when(int hour) {
        return "in hour " + (hour + 1);
    }

    private IntStream hours() {
        return IntStream.range(0, fleet.hours());
    }

    private Table byUnit(Table.Entry entry) {
        return Table.of(fleet.hours(), fleet.units().size(), entry);
    }
}
