package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.dayahead.deliverability.GridLimits.Overload;
import org.linepack.dayahead.deliverability.NetworkLimits.Breach;
import org.linepack.dayahead.deliverability.RemedySearch.Trial;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.SolveResult;

/**
 * The remedy of moving awards from the units that cannot deliver them to units that can, so that all of a window's are
 * whole and their sum is the same. A linear program moves the fewest MW. It gains a row for each line that its answer
 * overloads, and a lower bound on what units may take for any other limit.
 *
 * <p>Its variables are each unit's awards summed over the deployment. Over several intervals, a unit gives the same share
 * of each of its awards, and takes the same share of all that is given in each.
 */
final class AwardMoves {
    private static final int MOST_ROUNDS = 20;
    private static final double GAP = 1e-8;

    /** A unit that burns no gas is preferred, and then the one with most room, so that few are named. */
    private static final double GAS_PENALTY = 0.01;

    private static final double RANK_PENALTY = 1e-3;

    /** Moves are named to a hundredth of a MW, so those are the moves that are tested. */
    private static final double STEP_MW = 0.01;

    /** Less than this share of a step is the solver's rounding. */
    private static final double NO_STEP = 1e-3;

    /** Σ perMw · award ≤ most. */
    private record LineRow(Values perMw, double mostMw) {}

    private final PlannedNetworks networks;
    private final WindowResult before;
    private final TestedAwards window;
    private final Values calledMw;
    private final double[] mostMw;
    private final double[] costPerMw;
    private final List<LineRow> rows = new ArrayList<>();

    private AwardMoves(PlannedNetworks networks, WindowResult before) {
        this.networks = networks;
        this.before = before;
        window = before.window();
        calledMw = Values.of(window.units(), u -> window.calledMw(window.end(), u));
        Values portions = largestPortions();
        mostMw = Values.of(window.units(), u -> gives(u) ? keptMw(u) : calledMw.get(u) + spareMw(u, portions))
                .toArray();
        costPerMw = new double[window.units()];
        List<Integer> takers = units(u -> !gives(u))
                .boxed()
                .sorted(Comparator.comparingDouble(u -> calledMw.get(u) - mostMw[u]))
                .toList();
        for (int rank = 0; rank < takers.size(); rank++) {
            boolean burnsGas = networks.isGasFired(takers.get(rank));
            costPerMw[takers.get(rank)] = 1 + (burnsGas ? GAS_PENALTY : 0) + RANK_PENALTY * rank / takers.size();
        }
    }

    static Optional<Trial> find(PlannedNetworks networks, WindowResult before) {
        return before.units().anyMatch(before::isShort) ? new AwardMoves(networks, before).search() : Optional.empty();
    }

    /** What the units that burn no gas have room for, whatever the lines. */
    static double roomWithoutGasMw(PlannedNetworks networks, WindowResult before) {
        AwardMoves moves = new AwardMoves(networks, before);
        return moves.units(u -> !moves.gives(u) && !networks.isGasFired(u))
                .mapToDouble(u -> moves.mostMw[u] - moves.calledMw.get(u))
                .sum();
    }

    private Optional<Trial> search() {
        addRows(window, calledMw, 0);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Values> solved = solve().flatMap(this::inSteps);
            if (solved.isEmpty()) {
                break;
            }
            Changes.Awards awards = awards(solved.get());
            TestedAwards moved = networks.window(window.direction(), awards.applyTo(window.awardMw()), window.start());
            if (!addRows(moved, solved.get(), round * STEP_MW / 2)) {
                Optional<Breach> breach = networks.limits(moved).breach(moved.wholeShares());
                if (breach.isEmpty()) {
                    return Optional.of(new Trial(
                            RemedyDraft.of(MoveWords.of(networks, window, moved), List.of(awards)),
                            networks.test(moved)));
                }
                if (!holdBack(breach.get(), solved.get())) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private boolean gives(int unit) {
        return !before.isWhole(unit);
    }

    /** Only the lines may allow a unit more once other awards have moved. */
    private double keptMw(int unit) {
        double mw = window.shareWithinLimits(unit) < 1
                ? Math.min(calledMw.get(unit), window.lastingRoomMw(unit))
                : calledMw.get(unit);
        return before.shares().limitedBy(unit).isPresent() && !before.isHeldByLine(unit)
                ? Math.min(mw, deliveredMw(unit))
                : mw;
    }

    private double deliveredMw(int unit) {
        return before.deliveredShare(unit) * calledMw.get(unit);
    }

    /** A unit takes only what it can hold throughout, and what its schedule leaves it the ramp for. */
    private double spareMw(int unit, Values portions) {
        double mw = window.lastingRoomMw(unit) - calledMw.get(unit);
        for (int k = 0; k < portions.size(); k++) {
            int t = window.start() + k;
            double rampMw = Math.min(networks.rampLeftMw(t, unit, window.direction()), networks.rampMw(t, unit));
            mw = portions.get(k) > 0 ? Math.min(mw, (rampMw - window.awardMw(t, unit)) / portions.get(k)) : mw;
        }
        return stepsDownMw(Math.max(0, mw));
    }

    /** By interval of the deployment, the largest part of what is given that can fall in it. */
    private Values largestPortions() {
        return Values.of(
                window.lastAward() - window.start() + 1,
                k -> units(this::gives)
                        .mapToDouble(u -> window.awardMw(window.start() + k, u) / calledMw.get(u))
                        .max()
                        .orElseThrow());
    }

    /**
     * Says whether these awards overload any line.
     *
     * @param marginMw room for the rounding of moves, which may be all that overloads it
     */
    private boolean addRows(TestedAwards tried, Values triedMw, double marginMw) {
        List<Overload> overloads = networks.grid(tried).overloads(tried.wholeShares());
        for (Overload overload : overloads) {
            Values loading = overload.loadingPerMw();
            Values perMw = Values.of(triedMw.size(), u -> loading.get(u) * calledShare(overload.interval(), u));
            // The unit's own limits have scaled what was deployed of its awards.
            double loadMw = Values.of(triedMw.size(), u -> perMw.get(u) * triedMw.get(u) * tried.shareWithinLimits(u))
                    .sum();
            rows.add(new LineRow(perMw, loadMw - overload.excessMw(tried.wholeShares()) - marginMw));
        }
        return !overloads.isEmpty();
    }

    /** The share of a unit's new awards that has been called by an interval; for one that takes, about that. */
    private double calledShare(int interval, int unit) {
        IntPredicate like = gives(unit) ? u -> u == unit : this::gives;
        return interval >= window.lastAward()
                ? 1
                : units(like).mapToDouble(u -> window.calledMw(interval, u)).sum()
                        / units(like).mapToDouble(calledMw::get).sum();
    }

    private Optional<Values> solve() {
        if (Arrays.stream(mostMw).sum() < calledMw.sum()) {
            return Optional.empty();
        }
        ConicProgram program = new ConicProgram();
        int[] free = units(u -> mostMw[u] > leastMw(u)).toArray();
        int[] extra = new int[free.length];
        Linear total = new Linear();
        for (int i = 0; i < free.length; i++) {
            extra[i] = program.variable(0, mostMw[free[i]] - leastMw(free[i]));
            program.cost(extra[i], costPerMw[free[i]]);
            total.add(1, extra[i]);
        }
        program.equal(total, units(this::gives).mapToDouble(calledMw::get).sum());
        for (LineRow row : rows) {
            Linear load = new Linear();
            IntStream.range(0, free.length).forEach(i -> load.add(row.perMw.get(free[i]), extra[i]));
            program.atMost(
                    load,
                    row.mostMw
                            - Values.of(calledMw.size(), u -> row.perMw.get(u) * leastMw(u))
                                    .sum());
        }
        if (!(new ConicSolver().solve(program, GAP) instanceof SolveResult.Solved solved)) {
            return Optional.empty();
        }
        double[] mw = Values.of(calledMw.size(), this::leastMw).toArray();
        for (int i = 0; i < free.length; i++) {
            mw[free[i]] = Math.min(
                    mostMw[free[i]], mw[free[i]] + Math.max(0, solved.solution().value(extra[i])));
        }
        return Optional.of(Values.of(mw));
    }

    /** Each unit gives a little more and takes a little less, and those that take most make up the difference. */
    private Optional<Values> inSteps(Values exactMw) {
        double[] mw = Values.of(exactMw.size(), u -> {
                    double takenMw = stepsDownMw(exactMw.get(u) - calledMw.get(u));
                    double leftMw = calledMw.get(u) + takenMw;
                    return gives(u) && leftMw < Deliverability.LEAST_MW ? 0 : leftMw;
                })
                .toArray();
        double lackingMw = -stepsDownMw(Arrays.stream(mw).sum() - calledMw.sum());
        List<Integer> takers = units(u -> !gives(u))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(u -> calledMw.get(u) - mw[u])
                        .thenComparingDouble(u -> costPerMw[u]))
                .toList();
        for (int unit : takers) {
            double moreMw = stepsDownMw(Math.max(0, Math.min(lackingMw, mostMw[unit] - mw[unit])));
            mw[unit] += moreMw;
            lackingMw -= moreMw;
        }
        return Optional.of(Values.of(mw)).filter(any -> Arrays.stream(mw).sum() > calledMw.sum() - STEP_MW);
    }

    private static double stepsDownMw(double mw) {
        return STEP_MW * Math.floor(mw / STEP_MW + NO_STEP);
    }

    private double leastMw(int unit) {
        return gives(unit) ? 0 : calledMw.get(unit);
    }

    /** Caps the units that bear on a limit and have more than they delivered before. Says whether there were any. */
    private boolean holdBack(Breach breach, Values triedMw) {
        IntPredicate raised = u -> breach.concerns(u) && triedMw.get(u) > deliveredMw(u) + Deliverability.LEAST_MW / 2;
        DoubleFunction<Values> shares = kept -> Values.of(
                triedMw.size(), u -> raised.test(u) ? kept + (1 - kept) * deliveredMw(u) / triedMw.get(u) : 1);
        Values safe = shares.apply(ShareEdge.WHOLE_RANGE
                .narrowed(kept -> breach.recurs(shares.apply(kept)))
                .holds());
        units(raised).forEach(u -> mostMw[u] = Math.max(leastMw(u), safe.get(u) * triedMw.get(u)));
        return units(raised).findAny().isPresent();
    }

    private Changes.Awards awards(Values newMw) {
        double allGivenMw = units(this::gives)
                .mapToDouble(u -> calledMw.get(u) - newMw.get(u))
                .sum();
        List<Values> awardMw = new ArrayList<>();
        for (int t = window.start(); t <= window.lastAward(); t++) {
            Values oldMw = window.awardMw().row(t);
            double givenMw = units(this::gives)
                    .mapToDouble(u -> oldMw.get(u) * (1 - newMw.get(u) / calledMw.get(u)))
                    .sum();
            double portion = allGivenMw > 0 ? givenMw / allGivenMw : 0;
            awardMw.add(PlannedNetworks.significant(Values.of(
                    oldMw.size(),
                    u -> gives(u)
                            ? oldMw.get(u) * newMw.get(u) / calledMw.get(u)
                            : oldMw.get(u) + portion * (newMw.get(u) - calledMw.get(u)))));
        }
        return new Changes.Awards(window.direction(), window.start(), awardMw);
    }

    private IntStream units(IntPredicate chosen) {
        return before.units().filter(chosen);
    }
}
