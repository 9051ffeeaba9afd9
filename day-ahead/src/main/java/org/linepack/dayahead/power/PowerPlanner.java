package org.linepack.dayahead.power;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** The grid's operator. It solves its own problem under whatever terms the negotiation adds. */
public final class PowerPlanner {
    /**
     * A schedule and what the pipeline's operator may see of it.
     *
     * @param sharedMw laid out as {@link GasSide}'s tables are
     */
    public record Proposal(Schedule schedule, Table sharedMw) {}

    private final GridDay day;
    private final int[] fuelled;
    private final WatchedLines watched;
    private final List<BatteryDirections> directions;
    private final ConicSolver solver = new ConicSolver();
    private final BitSet fuelCuts = new BitSet();
    private Optional<AwardGuarantee> guarantee = Optional.empty();

    public PowerPlanner(Case source, int[] fuelled) {
        this(source, fuelled, Optional.empty());
    }

    /**
     * Prepares a day's planning.
     *
     * @param fuelled for each offtake, the unit that it fuels, or -1
     */
    public PowerPlanner(Case source, int[] fuelled, Optional<Commitment> commitment) {
        day = new GridDay(source, commitment);
        directions = BatteryDirections.all(day);
        day.allowTrajectories(new StartsAndStops(day).leastMw(directions));
        day.contracts().stream()
                .filter(ContractRows::mayCut)
                .forEach(terms -> terms.units().forEach(day::letFuelCut));
        this.fuelled = fuelled.clone();
        watched = new WatchedLines(day);
    }

    public GridDay day() {
        return day;
    }

    public int offtakes() {
        return fuelled.length;
    }

    /** The unit behind a column of the shared tables, or -1. */
    public int unitOf(int column) {
        return fuelled[column % fuelled.length];
    }

    public String unitId(int column) {
        return unitOf(column) < 0
                ? "a unit outside the grid"
                : day.power().units().get(unitOf(column)).id();
    }

    /** By offtake, the most that its unit can give in the day, and at least 1 MW. */
    public Values capacitiesMw() {
        return Values.of(
                fuelled.length,
                c -> fuelled[c] < 0
                        ? 1
                        : Math.max(
                                1,
                                Values.of(day.intervals(), t -> day.at(t).unitMaxMw(fuelled[c]))
                                        .max()));
    }

    /** From now on, a lack of fuel overrides the minimum and the ramp of every gas-fired unit, as it does in a replay. */
    public void letFuelCut() {
        IntStream.range(0, fuelled.length).forEach(this::letFuelCut);
    }

    /** The same for the units whose fuel has become dearer than lost load. Says whether any is new. */
    public boolean letFuelCutWhereDear(Table multipliers) {
        int before = fuelCuts.cardinality();
        IntStream.range(0, fuelled.length)
                .filter(c -> multipliers.column(c).max() > day.power().shedCostUsdPerMwh())
                .forEach(this::letFuelCut);
        return fuelCuts.cardinality() > before;
    }

    private void letFuelCut(int column) {
        if (fuelled[column] >= 0) {
            fuelCuts.set(column);
            day.letFuelCut(fuelled[column]);
        }
    }

    /** From now on, awards must be deliverable. */
    public void guaranteeAwards() {
        guarantee = Optional.of(new AwardGuarantee(day, watched));
    }

    public Optional<AwardGuarantee> guarantee() {
        return guarantee;
    }

    public int holdIntervals() {
        return guarantee.map(AwardGuarantee::holdIntervals).orElse(0);
    }

    /** Line 4 of Algorithm 1. */
    public Proposal solve(CouplingTerms terms, double gap) {
        while (true) {
            ConicProgram program = new ConicProgram();
            PowerProblem problem = addTo(program);
            terms.addAll(program, problem.shared());
            SolveResult result = solver.solve(program, gap);
            if (result instanceof SolveResult.Infeasible proof) {
                if (!watched.shedAnywhere()) {
                    throw InfeasibilityCause.heaviest(problem.blame(proof), "the grid has no feasible schedule");
                }
                continue;
            }
            Optional<Proposal> proposal = accept(problem, SolveTolerances.ofGrid(result), gap);
            if (proposal.isPresent()) {
                return proposal.get();
            }
        }
    }

    public PowerProblem addTo(ConicProgram program) {
        return new PowerProblem(program, day, fuelled, watched, directions, guarantee);
    }

    /** The solution's schedule, or nothing if it needs rows that the next problem will have. */
    public Optional<Proposal> accept(PowerProblem problem, Solution solution) {
        return accept(problem, solution, SolveTolerances.EXACT_GAP);
    }

    private Optional<Proposal> accept(PowerProblem problem, Solution solution, double gap) {
        Schedule schedule = problem.read(solution, gap);
        boolean grown = watched.grow(schedule.lineMw(), schedule.priceUsdPerMwh());
        if (grown || (guarantee.isPresent() && guarantee.get().lines().grow(schedule))) {
            return Optional.empty();
        }
        // A loose solve stops well inside its bounds, where every battery both charges and discharges.
        if (gap <= SolveTolerances.AGREED_GAP && problem.reviseDirections(solution, gap, schedule.priceUsdPerMwh())) {
            return Optional.empty();
        }
        int[][] shared = problem.shared();
        Table sharedMw = Table.of(shared.length, shared[0].length, (t, c) -> solution.value(shared[t][c]));
        return Optional.of(new Proposal(schedule, sharedMw));
    }

    /** A schedule as a firm request: the outputs, and if awards are guaranteed how far they can rise and fall. */
    public Table firmMw(Schedule schedule) {
        int groups = guarantee.isPresent() ? 3 : 1;
        return Table.of(day.intervals(), groups * fuelled.length, (t, column) -> {
            int unit = unitOf(column);
            if (unit < 0) {
                return 0;
            }
            if (column < fuelled.length) {
                return Math.max(0, schedule.unitMw().get(t, unit)) + day.startBurnMw(t, unit);
            }
            Direction direction = column < 2 * fuelled.length ? Direction.UP : Direction.DOWN;
            return Math.max(0, guarantee.orElseThrow().furthestMw(schedule, direction, t, unit))
                    + day.startBurnMw(t, unit);
        });
    }
}
