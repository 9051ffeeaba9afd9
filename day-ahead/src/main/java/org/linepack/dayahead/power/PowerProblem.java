package org.linepack.dayahead.power;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** The paper's problem (1), written into a program that may hold more. */
public final class PowerProblem {
    private final ConicProgram program;
    private final GridDay day;
    private final Optional<AwardGuarantee> guarantee;
    private final UnitRows units;
    private final List<BatteryRows> batteries;
    private final List<NetworkRows> network;
    private final FrpRows up;
    private final FrpRows down;
    private final int[][] shared;

    /**
     * Adds the problem to a program.
     *
     * @param fuelled for each offtake, the unit that it fuels, or -1
     */
    PowerProblem(
            ConicProgram program,
            GridDay day,
            int[] fuelled,
            WatchedLines watched,
            List<BatteryDirections> directions,
            Optional<AwardGuarantee> guarantee) {
        this.program = program;
        this.day = day;
        this.guarantee = guarantee;
        units = new UnitRows(program, day, day.leastMw());
        batteries = BatteryRows.all(program, day, directions);
        network = intervals()
                .mapToObj(t -> new NetworkRows(program, day, t, watched))
                .toList();
        up = new FrpRows(program, day, Direction.UP, units, batteries, guarantee);
        down = new FrpRows(program, day, Direction.DOWN, units, batteries, guarantee);
        writeConstraints();
        shared = intervals().mapToObj(t -> sharedAt(t, fuelled)).toArray(int[][]::new);
    }

    private void writeConstraints() {
        intervals().forEach(units::outputLimits);
        intervals().forEach(units::rampLimits);
        intervals().forEach(units::costs);
        day.contracts().forEach(terms -> new ContractRows(program, day, units, terms).limits());
        batteries.forEach(BatteryRows::limits);
        batteries.forEach(BatteryRows::costs);
        intervals().forEach(t -> powerFlow(t, units, batteries, network.get(t)));
        for (FrpRows frp : List.of(up, down)) {
            intervals().forEach(t -> {
                frp.awardLimits(t);
                frp.rampRequirement(t);
            });
            frp.heldAwards();
        }
        guarantee.ifPresent(deployed ->
                deployed.lines().lineLimits(program, network, way -> way == Direction.UP ? up : down));
    }

    /** One interval's injections, and the network that they share. */
    static void powerFlow(int t, UnitRows units, List<BatteryRows> batteries, NetworkRows network) {
        units.inject(t, network);
        batteries.forEach(battery -> battery.inject(t, network));
        network.farmLimits();
        network.shedding();
        network.balance();
        network.lineLimits();
    }

    /** The variables that the pipeline's operator has a view of, laid out as {@link GasSide}'s tables are. */
    public int[][] shared() {
        return shared;
    }

    /** Its prices may exceed the value of lost load, which tells the watch list to look closer. */
    Schedule read(Solution solution, double gap) {
        Table unitMw = units.read(solution);
        Values initialMw =
                Values.of(day.units(), u -> day.source().initial().unitMw().getOrDefault(u, unitMw.get(0, u)));
        List<BatteryDay> stored =
                batteries.stream().map(battery -> battery.read(solution, gap)).toList();
        return new Schedule(
                initialMw,
                unitMw,
                table(rows -> rows.renewableMw(solution)),
                table(rows -> rows.shedMw(solution)),
                table(rows -> rows.lineMw(solution)),
                table(rows -> rows.priceUsdPerMwh(solution)),
                up.read(solution, initialMw, unitMw, stored),
                down.read(solution, initialMw, unitMw, stored),
                Table.of(day.intervals(), stored.size(), (t, b) -> stored.get(b).givenMw(t)),
                Table.of(day.intervals(), stored.size(), (t, b) -> stored.get(b).storedMwh(t)),
                day.commitment());
    }

    /** Says whether any battery's {@link BatteryDirections} have changed for this solution. */
    boolean reviseDirections(Solution solution, double gap, Table priceUsdPerMwh) {
        boolean revised = false;
        for (int b = 0; b < batteries.size(); b++) {
            revised |= batteries.get(b).revise(solution, gap, priceUsdPerMwh, down.solvedMw(solution, b));
        }
        return revised;
    }

    Stream<InfeasibilityCause> blame(SolveResult.Infeasible proof) {
        return Stream.concat(
                UnavoidableSurplus.first(day)
                        .map(cause -> new InfeasibilityCause(Double.POSITIVE_INFINITY, cause))
                        .stream(),
                network.stream().flatMap(rows -> rows.blame(proof).stream()));
    }

    private int[] sharedAt(int t, int[] fuelled) {
        IntStream outputs = Arrays.stream(fuelled).map(u -> u < 0 ? program.variable(0, 0) : units.fuelledMw(t, u));
        IntStream highest = guarantee.stream()
                .flatMapToInt(
                        g -> Arrays.stream(fuelled).map(u -> u < 0 ? program.variable(0, 0) : highestMw(g, t, u)));
        return IntStream.concat(outputs, highest).toArray();
    }

    /** A variable no less than the unit's output in any deployment of its up awards. */
    private int highestMw(AwardGuarantee deployed, int t, int unit) {
        int highest = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int[] awarded : deployed.fullestWindows(t)) {
            Linear excess = Linear.of(units.fuelledMw(t, unit)).add(-1, highest);
            Arrays.stream(awarded)
                    .map(k -> up.awardMw(k, unit))
                    .filter(award -> award != FrpRows.NONE)
                    .forEach(award -> excess.add(1, award));
            program.atMost(excess, 0);
        }
        return highest;
    }

    private IntStream intervals() {
        return IntStream.range(0, day.intervals());
    }

    private Table table(Function<NetworkRows, Values> row) {
        return new Table(network.stream().map(row).toList());
    }
}
