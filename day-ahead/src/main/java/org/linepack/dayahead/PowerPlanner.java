package org.linepack.dayahead;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Bus;
import org.linepack.model.power.DcNetwork;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** The grid's operator. It solves its own problem under whatever terms the negotiation adds. */
final class PowerPlanner {
    /**
     * A schedule and what the pipeline's operator may see of it.
     *
     * @param sharedMw laid out as {@link GasSide}'s tables are
     */
    record Proposal(Schedule schedule, Table sharedMw) {}

    private final GridDay day;
    private final int[] fuelled;
    private final WatchList watched;
    private final ConicSolver solver = new ConicSolver();
    private Optional<Guarantee> guarantee = Optional.empty();

    /**
     * Prepares a day's planning.
     *
     * @param fuelled for each offtake, the unit that it fuels, or -1
     */
    PowerPlanner(Case source, int[] fuelled) {
        day = new GridDay(source);
        this.fuelled = fuelled.clone();
        watched = new WatchList(day);
        IntStream.range(0, day.intervals()).forEach(this::requireRoomForMinimums);
    }

    GridDay day() {
        return day;
    }

    int offtakes() {
        return fuelled.length;
    }

    /** The unit behind a column of the shared tables, or -1. */
    int unitOf(int column) {
        return fuelled[column % fuelled.length];
    }

    /** From now on, awards must be deliverable. */
    void guaranteeAwards() {
        guarantee = Optional.of(new Guarantee(day, watched));
    }

    Optional<Guarantee> guarantee() {
        return guarantee;
    }

    int holdIntervals() {
        return guarantee.map(Guarantee::holdIntervals).orElse(0);
    }

    /** Line 4 of Algorithm 1. */
    Proposal solve(Terms terms, double gap) {
        while (true) {
            ConicProgram program = new ConicProgram();
            PowerProblem problem = addTo(program);
            terms.addAll(program, problem.shared());
            SolveResult result = solver.solve(program, gap);
            if (result instanceof SolveResult.Infeasible proof) {
                if (!watched.shedAnywhere()) {
                    throw Blame.heaviest(problem.blame(proof), "the grid has no feasible schedule");
                }
                continue;
            }
            Optional<Proposal> proposal = accept(problem, Solves.ofGrid(result));
            if (proposal.isPresent()) {
                return proposal.get();
            }
        }
    }

    PowerProblem addTo(ConicProgram program) {
        return new PowerProblem(program, day, fuelled, watched, guarantee);
    }

    /** The solution's schedule, or nothing if it needs rows that the next problem will have. */
    Optional<Proposal> accept(PowerProblem problem, Solution solution) {
        Schedule schedule = problem.read(solution);
        boolean grown = watched.grow(schedule.lineMw(), schedule.priceUsdPerMwh());
        if (grown || (guarantee.isPresent() && guarantee.get().lines().grow(schedule))) {
            return Optional.empty();
        }
        int[][] shared = problem.shared();
        Table sharedMw = Table.of(shared.length, shared[0].length, (t, c) -> solution.value(shared[t][c]));
        return Optional.of(new Proposal(schedule, sharedMw));
    }

    /** A schedule as a firm request: the outputs, and if awards are guaranteed how far they can rise and fall. */
    Table firmMw(Schedule schedule) {
        int groups = guarantee.isPresent() ? 3 : 1;
        return Table.of(day.intervals(), groups * fuelled.length, (t, column) -> {
            int unit = unitOf(column);
            if (unit < 0) {
                return 0;
            }
            if (column < fuelled.length) {
                return Math.max(0, schedule.unitMw().get(t, unit));
            }
            Direction direction = column < 2 * fuelled.length ? Direction.UP : Direction.DOWN;
            return Math.max(0, guarantee.orElseThrow().furthestMw(schedule, direction, t, unit));
        });
    }

    /** The commonest way to have no schedule, which deserves a plainer message than the solver's proof gives. */
    private void requireRoomForMinimums(int t) {
        DcNetwork network = day.network(t);
        double[] leastMw = new double[network.islands()];
        double[] loadMw = new double[network.islands()];
        for (int u = 0; u < day.units(); u++) {
            leastMw[network.islandOf(day.power().units().get(u).bus())] +=
                    day.at(t).unitMinMw(u);
        }
        List<Bus> buses = day.power().buses();
        for (int bus = 0; bus < buses.size(); bus++) {
            loadMw[network.islandOf(bus)] += day.loadsMw(t).get(bus);
        }
        for (int bus = 0; bus < buses.size(); bus++) {
            int island = network.islandOf(bus);
            if (leastMw[island] > loadMw[island] + WatchList.OVERLOAD_MW) {
                throw new PlanningException(String.format(
                        Locale.ROOT,
                        "at %s the units that are on must make at least %.1f MW, but the load%s is %.1f MW; lower"
                                + " their minMw, or switch some off with an ID.on series",
                        day.source().horizon().clock(t),
                        leastMw[island],
                        network.islands() > 1
                                ? " on the island of bus " + buses.get(bus).id()
                                : "",
                        loadMw[island]));
            }
        }
    }
}
