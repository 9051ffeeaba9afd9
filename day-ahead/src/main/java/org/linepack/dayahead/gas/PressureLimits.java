package org.linepack.dayahead.gas;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.linepack.dayahead.certification.PipelineCertificate;
import org.linepack.dayahead.common.GasDay;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.Offtake;
import org.linepack.model.series.Conditions;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;

/** The pressures that a plan keeps each junction between: equation (2g), with the room that the stepper needs. */
final class PressureLimits {
    /**
     * A plan stays this far above the lowest pressures, so that the stepper, which differs in the last digits, cuts
     * nothing. The negotiation keeps four times as much, and each firm request is given some of that room.
     */
    static final double GUARD_BAR = 1e-3;

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** The stepper lets a compressor's outlet give a little when its inlet leaves the plan. */
    private static final double DEPLOYED_GUARD_BAR = 3e-3;

    /** No gas leaves a pipe that is below the atmosphere. */
    private static final double ATMOSPHERE_BAR = 1.01;

    /** A pressure that the case fixes has this much room in its junction's limits, which it wins over. */
    private static final double HELD_ROOM_BAR = 1e-3;

    /** A start may be this far above what its controls can reach, so that their modes keep some room. */
    private static final double START_ROOM_BAR = 1e-2;

    private final GasDay day;
    private final Map<Integer, Values> reachableBar = new HashMap<>();

    /** By interval and junction, how far the stepper has been seen below and above the planned pressure. */
    private final double[][] belowBar;

    private final double[][] aboveBar;
    private final int[][] demandsAt;
    private double guardBar = 4 * GUARD_BAR;

    PressureLimits(GasDay day) {
        this.day = day;

        List<Demand> demands = day.network().demands();
        demandsAt = IntStream.range(0, day.junctions())
                .mapToObj(j -> IntStream.range(0, demands.size())
                        .filter(d -> demands.get(d).junction() == j)
                        .toArray())
                .toArray(int[][]::new);
        belowBar = new double[day.intervals()][day.junctions()];
        aboveBar = new double[day.intervals()][day.junctions()];
    }

    void guardBar(double bar) {
        guardBar = bar;
    }

    /** Allows for the stepper's pressures, which substeps set apart from the program's. */
    void allowFor(Table plannedBar, Table steppedBar) {
        for (int t = 0; t < steppedBar.intervals(); t++) {
            for (int j = 0; j < day.junctions(); j++) {
                belowBar[t][j] = Math.max(belowBar[t][j], plannedBar.get(t, j) - steppedBar.get(t, j));
                double overBar = steppedBar.get(t, j) - day.ceilingBar(t, j);
                aboveBar[t][j] += overBar > PipelineCertificate.AGREEMENT_BAR / 2 ? overBar : 0;
            }
        }
    }

    /** A variable for a junction's pressure, within its limits or with slacks on them. */
    int pressure(ConicProgram program, TimeStep step, int junction, LimitSlacks slacks) {
        double floorBar = floorBar(step, junction);
        double ceilingBar = ceilingBar(step, junction);
        if (!slacks.areAllowed()) {
            return program.variable(floorBar, ceilingBar);
        }
        int bar = program.variable(-FREE, FREE);
        double mostBar = floorBar - firmFloorBar(step, junction);
        boolean outOfReach = step.role() == TimeStep.Role.DAY
                && firmFloorBar(step, junction) > Math.max(ATMOSPHERE_BAR, reachableBar(step, junction));
        program.atLeast(
                slacks.of(step, YieldingLimit.Kind.LOWEST_PRESSURE, junction, mostBar)
                        .add(1, slacks.of(step, YieldingLimit.Kind.FIRM_PRESSURE, junction, outOfReach ? FREE : 0))
                        .add(1, bar),
                floorBar);
        if (step.role() == TimeStep.Role.START && startBar(step, junction) < FREE) {
            // This never gives way: a fuller start would mend any lack, with gas that nothing supplied.
            program.atMost(Linear.of(bar), startBar(step, junction) + START_ROOM_BAR);
        }
        double allowedBar = step.role() == TimeStep.Role.DAY
                ? (1 + PipelineCertificate.MOST_OVERPRESSURE) * day.ceilingBar(step.interval(), junction) - ceilingBar
                : FREE;
        Linear overBar = slacks.of(step, YieldingLimit.Kind.HIGHEST_PRESSURE, junction, allowedBar)
                .add(1, slacks.of(step, YieldingLimit.Kind.OVERPRESSURE, junction, allowedBar < FREE ? FREE : 0));
        program.atMost(Linear.of(bar).add(-1, overBar), ceilingBar);
        return bar;
    }

    /** The pressure that a unit needs while it burns, if its junction's floor does not give it that. */
    OptionalDouble inletBar(TimeStep step, Offtake unit) {
        double lowestBar = unit.lowestBar(step.now());
        boolean ownLimit = lowestBar > step.now().minBar(unit.junction());
        if (!ownLimit && floorBar(step, unit.junction()) >= lowestBar) {
            return OptionalDouble.empty();
        }
        double bar = lowestBar + day.network().settings().marginBar() + roomBar(step, unit.junction());
        return OptionalDouble.of(Math.min(
                bar,
                Math.max(lowestBar, day.heldBar(step.now(), unit.junction()).orElse(FREE))));
    }

    private double floorBar(TimeStep step, int junction) {
        Conditions now = step.now();
        double wantedBar = Math.max(ATMOSPHERE_BAR, now.minBar(junction))
                + day.network().settings().marginBar()
                + roomBar(step, junction);
        double bar = Math.min(wantedBar, now.maxBar(junction));
        if (step.isWithinDay()) {
            bar = Math.min(bar, day.recoveringBar(step.interval(), junction, bar));
        }
        bar = Math.min(bar, day.heldBar(now, junction).orElse(FREE) - HELD_ROOM_BAR);
        bar = Math.min(bar, startBar(step, junction) - START_ROOM_BAR);
        // What was conceded under a wider guard must not take a narrower one below the firm floor.
        return Math.max(
                bar - step.conceded(YieldingLimit.Kind.LOWEST_PRESSURE, junction),
                Math.min(bar, firmFloorBar(step, junction) - GUARD_BAR / 4));
    }

    private double ceilingBar(TimeStep step, int junction) {
        double bar = step.isWithinDay()
                ? day.ceilingBar(step.interval(), junction) - aboveBar[step.interval()][junction]
                : Math.min(step.now().maxBar(junction), startBar(step, junction) + START_ROOM_BAR);
        return Math.max(bar, day.heldBar(step.now(), junction).orElse(0) + HELD_ROOM_BAR)
                + step.conceded(YieldingLimit.Kind.HIGHEST_PRESSURE, junction);
    }

    /** The highest pressure of a steady state that a day may start from. */
    private double startBar(TimeStep step, int junction) {
        boolean mayStart = step.role() == TimeStep.Role.START || step.role() == TimeStep.Role.SURVEY;
        return mayStart ? reachableBar(step, junction) : FREE;
    }

    private double reachableBar(TimeStep step, int junction) {
        return reachableBar
                .computeIfAbsent(step.interval(), t -> ReachablePressures.of(day, step.now()))
                .get(junction);
    }

    /** A demand that takes gas at a junction in a step. */
    OptionalInt demandAt(TimeStep step, int junction) {
        return Arrays.stream(demandsAt[junction])
                .filter(d -> step.now().demandKgPerS(d) > 0)
                .findFirst();
    }

    /** Below this, the stepper might cut firm demand. */
    private double firmFloorBar(TimeStep step, int junction) {
        boolean serves = step.isWithinDay() && demandAt(step, junction).isPresent();
        return Math.max(
                ATMOSPHERE_BAR,
                serves ? step.now().minBar(junction) + belowBar[step.interval()][junction] + GUARD_BAR / 2 : 0);
    }

    private double roomBar(TimeStep step, int junction) {
        return guardBar
                + (step.isWithinDay() ? belowBar[step.interval()][junction] : 0)
                + (step.role() == TimeStep.Role.DEPLOYED ? DEPLOYED_GUARD_BAR : 0);
    }
}
