package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** The paper's problem (1), written into a program that may hold more. */
final class PowerProblem {
    private final GridDay day;
    private final UnitRows units;
    private final List<NetworkRows> network = new ArrayList<>();
    private final AwardRows up;
    private final AwardRows down;
    private final int[][] shared;

    /**
     * Adds the problem to a program.
     *
     * @param fuelled for each offtake, the unit that it fuels, or -1
     */
    PowerProblem(ConicProgram program, GridDay day, int[] fuelled, WatchList watched, Optional<Guarantee> guarantee) {
        this.day = day;
        units = new UnitRows(program, day, day.leastMw());
        units.addCosts();
        for (int t = 0; t < day.intervals(); t++) {
            network.add(new NetworkRows(program, day, t, units, watched));
        }
        up = new AwardRows(program, day, Direction.UP, units, guarantee);
        down = new AwardRows(program, day, Direction.DOWN, units, guarantee);
        guarantee.ifPresent(g ->
                g.lines().addRows(program, network, direction -> direction == Direction.UP ? up : down));
        shared = IntStream.range(0, day.intervals())
                .mapToObj(t -> sharedAt(program, t, fuelled, guarantee))
                .toArray(int[][]::new);
    }

    /** The variables that the pipeline's operator has a view of, laid out as {@link GasSide}'s tables are. */
    int[][] shared() {
        return shared;
    }

    /** Its prices may exceed the value of lost load, which tells the watch list to look closer. */
    Schedule read(Solution solution) {
        Table unitMw = units.read(solution);
        Values initialMw =
                Values.of(day.units(), u -> day.source().initial().unitMw().getOrDefault(u, unitMw.get(0, u)));
        return new Schedule(
                initialMw,
                unitMw,
                table(rows -> rows.renewableMw(solution)),
                table(rows -> rows.shedMw(solution)),
                table(rows -> rows.lineMw(solution)),
                table(rows -> rows.priceUsdPerMwh(solution)),
                up.read(solution, initialMw, unitMw),
                down.read(solution, initialMw, unitMw));
    }

    Stream<Blame> blame(SolveResult.Infeasible proof) {
        return Stream.concat(
                UnavoidableSurplus.first(day).map(cause -> new Blame(Double.POSITIVE_INFINITY, cause)).stream(),
                network.stream().flatMap(rows -> rows.blame(proof).stream()));
    }

    private int[] sharedAt(ConicProgram program, int t, int[] fuelled, Optional<Guarantee> guarantee) {
        IntStream outputs = Arrays.stream(fuelled).map(u -> u < 0 ? program.variable(0, 0) : units.mw(t, u));
        IntStream highest = guarantee.stream()
                .flatMapToInt(g ->
                        Arrays.stream(fuelled).map(u -> u < 0 ? program.variable(0, 0) : highestMw(program, g, t, u)));
        return IntStream.concat(outputs, highest).toArray();
    }

    /** A variable no less than the unit's output in any deployment of its up awards. */
    private int highestMw(ConicProgram program, Guarantee guarantee, int t, int unit) {
        int highest = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int[] awarded : guarantee.fullestWindows(t)) {
            Linear deployed = Linear.of(units.mw(t, unit)).add(-1, highest);
            Arrays.stream(awarded)
                    .map(k -> up.awardMw(k, unit))
                    .filter(award -> award != AwardRows.NONE)
                    .forEach(award -> deployed.add(1, award));
            program.atMost(deployed, 0);
        }
        return highest;
    }

    private Table table(Function<NetworkRows, Values> row) {
        return new Table(network.stream().map(row).toList());
    }
}
