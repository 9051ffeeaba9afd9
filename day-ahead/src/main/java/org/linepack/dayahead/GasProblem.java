package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.Trajectory.Rules;
import org.linepack.model.Table;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Offtake;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** The paper's problem (2), written into a program that may hold more. Its variables z are outputs in MW. */
final class GasProblem {
    /** What the problem is for. */
    enum Purpose {
        /** To offer any output within a unit's capacity. */
        OFFER,
        /** To be tied to the grid's outputs, whose own limits then apply. */
        TIE,
        /** To fuel a firm request, or as much of it as can be fuelled. */
        CONFIRM,
        /** To find the least that must give way in a problem that has no solution. */
        RELAX
    }

    /** An inexact solve leaves idle units this far above zero. */
    private static final double LIT_MW = 0.1;

    /** When something must give way: first a unit's inlet pressure, then the final linepack, and last the physics. */
    private static final double INLET_USD_PER_BAR = 1e2;

    private static final double LINEPACK_USD_PER_BAR = 1e4;
    private static final double BOOST_USD_PER_BAR = 1e5;
    private static final double FREE = Double.POSITIVE_INFINITY;

    private record InletShortage(int interval, int column, int variable) {}

    private final ConicProgram program;
    private final GasDay day;
    private final Purpose purpose;
    private final Table requestMw;
    private final Concessions concessions;
    private final double guardBar;
    private final int[][] mw;
    private final List<Trajectory> trajectories = new ArrayList<>();
    private final List<InletShortage> inletShortages = new ArrayList<>();
    private final Linear linepackShortage = new Linear();

    /** The first of the courses is the plan's, and the others are those of deployments. */
    GasProblem(
            ConicProgram program,
            GasDay day,
            Purpose purpose,
            Table requestMw,
            List<Tightening> courses,
            Concessions concessions,
            double guardBar) {
        this.program = program;
        this.day = day;
        this.purpose = purpose;
        this.requestMw = requestMw;
        this.concessions = concessions;
        this.guardBar = guardBar;
        int columns = Math.min(requestMw.elements(), 2 * day.offtakes());
        mw = new int[day.intervals()][columns];
        for (int t = 0; t < mw.length; t++) {
            for (int column = 0; column < columns; column++) {
                mw[t][column] = output(t, column);
            }
        }
        OptionalDouble boost = purpose == Purpose.RELAX ? OptionalDouble.of(BOOST_USD_PER_BAR) : OptionalDouble.empty();
        Rules rules = new Rules(program, day, guardBar, boost);
        Trajectory plan = Trajectory.planned(rules, courses.get(0), day.initial(), t -> fuelKgPerS(t, 0));
        add(plan, 0);
        for (Tightening course : courses.subList(1, courses.size())) {
            add(plan.branch(rules, course, t -> fuelKgPerS(t, day.offtakes())), day.offtakes());
        }
        // What must give way is a matter of physics: at any price of gas, linepack would be the cheaper supplier.
        if (purpose != Purpose.RELAX) {
            plan.stages().forEach(Stage::payForGas);
            contractCredit();
        }
        finalLinepack(plan);
    }

    /** The variables z, laid out as {@link GasSide}'s tables are. */
    int[][] shared() {
        return mw;
    }

    /** In the order of the courses. */
    List<Trajectory> trajectories() {
        return trajectories;
    }

    Table mw(Solution solution) {
        return Table.of(mw.length, mw[0].length, (t, column) -> solution.value(mw[t][column]));
    }

    Table priceUsdPerKg(Solution solution) {
        Trajectory plan = trajectories.get(0);
        return Table.of(
                mw.length,
                day.network().junctions().size(),
                (t, j) -> plan.at(t).priceUsdPerKg(solution, j));
    }

    /** Concedes what a relaxed problem's solution lacks, and says whether that is anything new. */
    boolean concede(Solution solution) {
        boolean conceded = concessions.concedeLinepack(solution.value(linepackShortage));
        for (InletShortage inlet : inletShortages) {
            conceded |= concessions.concedeInlet(inlet.interval(), inlet.column(), solution.value(inlet.variable()));
        }
        return conceded;
    }

    Stream<Blame> blame(SolveResult.Infeasible proof) {
        return trajectories.stream().flatMap(course -> course.stages().stream()).flatMap(stage -> stage.blame(proof));
    }

    private int output(int t, int column) {
        if (concessions.isStarved(t, column)) {
            return program.variable(0, 0);
        }
        double wantedMw = Math.max(0, requestMw.get(t, column));
        return switch (purpose) {
            case TIE -> program.variable(-FREE, FREE);
            case OFFER ->
                program.variable(
                        0,
                        column < day.offtakes()
                                ? Math.max(wantedMw, offtake(column).capacityMw())
                                : FREE);
            case CONFIRM, RELAX -> program.variable(0, wantedMw);
        };
    }

    private void add(Trajectory trajectory, int firstColumn) {
        trajectories.add(trajectory);
        trajectory.tightening().span().intervals().forEach(t -> {
            for (int column = firstColumn; column < firstColumn + day.offtakes(); column++) {
                inletPressure(trajectory.at(t), t, column);
            }
        });
    }

    /** A unit that burns needs its own least pressure. */
    private void inletPressure(Stage stage, int t, int column) {
        Offtake unit = offtake(column);
        if (!burns(t, column) || unit.minInletBar() <= day.at(t).minBar(unit.junction())) {
            return;
        }
        Linear bar = Linear.of(stage.nodeBar(unit.junction()));
        if (purpose == Purpose.RELAX) {
            inletShortages.add(new InletShortage(t, column, shortage(bar, INLET_USD_PER_BAR)));
        }
        program.atLeast(bar, unit.minInletBar() + day.network().settings().marginBar() + guardBar);
    }

    /** Units' costs already hold their fuel at the contract price, so the pipeline is credited with it. */
    private void contractCredit() {
        double usdPerHourPerKgPerS =
                GasDay.SECONDS_PER_HOUR * day.network().settings().contractUsdPerKg();
        for (int t = 0; t < mw.length; t++) {
            for (int o = 0; o < day.offtakes(); o++) {
                program.cost(mw[t][o], -usdPerHourPerKgPerS * slopeKgPerSPerMw(t, o));
            }
        }
    }

    /** A day ends with no less linepack than it began with. */
    private void finalLinepack(Trajectory plan) {
        if (day.network().pipes().isEmpty() || (day.initial().isEmpty() && day.intervals() == 1)) {
            return;
        }
        Linear gainBar = plan.gainBar();
        if (purpose == Purpose.RELAX) {
            linepackShortage.add(1, shortage(gainBar, LINEPACK_USD_PER_BAR));
        }
        program.atLeast(gainBar, -concessions.linepackBar());
    }

    private int shortage(Linear toppedUp, double usdPerBar) {
        int bar = program.variable(0, FREE);
        program.cost(bar, usdPerBar);
        toppedUp.add(1, bar);
        return bar;
    }

    /** Each fuel curve's tangent at the output that the grid asks for. */
    private Linear[] fuelKgPerS(int t, int firstColumn) {
        return IntStream.range(firstColumn, firstColumn + day.offtakes())
                .mapToObj(column -> {
                    double slope = slopeKgPerSPerMw(t, column);
                    double atMw = requestMw.get(t, column);
                    double offset = burns(t, column) ? offtake(column).fuel().kgPerS(atMw) - slope * atMw : 0;
                    return Linear.of(slope, mw[t][column]).addConstant(offset);
                })
                .toArray(Linear[]::new);
    }

    private double slopeKgPerSPerMw(int t, int column) {
        return offtake(column).fuel().slopeKgPerSPerMw(Math.max(0, requestMw.get(t, column)));
    }

    private boolean burns(int t, int column) {
        double litMw = purpose == Purpose.OFFER || purpose == Purpose.TIE ? LIT_MW : FuelCurve.IDLE_MW;
        return requestMw.get(t, column) > litMw && !concessions.isStarved(t, column);
    }

    private Offtake offtake(int column) {
        return day.network().offtakes().get(column % day.offtakes());
    }
}
