package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.Cell;
import org.linepack.gas.ControlMode;
import org.linepack.gas.ControlMode.Range;
import org.linepack.gas.LinkLaw;
import org.linepack.gas.SupplierLaw;
import org.linepack.model.series.Conditions;

/**
 * The modes of one step's controls: its suppliers, then its links, then its cells with a fixed loss. A program holds
 * each control in one mode. Where a solution presses against the edge of that mode and another begins there, the next
 * program takes the other.
 */
final class ControlModes {
    private static final double FREE = Double.POSITIVE_INFINITY;

    /** A working point this close to a mode is on its edge. */
    private static final double EDGE_BAR = 1e-4;

    /** Modes that are equally near but for this are tied, and the earlier one wins. */
    private static final double TIE_BAR = 1e-7;

    /** How far a solution is taken to go if its mode let it. */
    private static final double NUDGE_BAR = 1e-2;

    /** A gain of less than this for each bar is rounding. */
    private static final double WORTHWHILE = 1e-4;

    /** A control that changes this often sits on a corner that suits both modes, and delays no agreement. */
    private static final int TELLING_CHANGES = 2;

    /** A control's pressures and flow. */
    record Reading(double inletBar, double outletBar, double kgPerS) {}

    private final GasDay day;
    private final List<List<ControlMode>> modes = new ArrayList<>();
    private final int[] mode;
    private final int[] lastMode;
    private final int[] changes;
    private final int[] solvesToRest;
    private final double[] lure;

    ControlModes(GasDay day, Conditions now) {
        this.day = day;
        for (int s = 0; s < day.network().suppliers().size(); s++) {
            modes.add(SupplierLaw.of(s, now).modes());
        }
        LinkLaw.all(day.network(), now).forEach(law -> modes.add(law.modes()));
        day.grid().cells().stream().filter(cell -> cell.lossBar() > 0).forEach(cell -> modes.add(modesOf(cell)));
        mode = new int[modes.size()];
        lastMode = new int[modes.size()];
        changes = new int[modes.size()];
        lure = new double[modes.size()];
        solvesToRest = new int[modes.size()];
    }

    ControlMode mode(int control) {
        return modes.get(control).get(mode[control]);
    }

    boolean hasChoice(int control) {
        return modes.get(control).size() > 1;
    }

    boolean isInFirstMode(int control) {
        return mode[control] == 0;
    }

    /** For a control whose flow is held at a limit, what leaving that limit was worth for each bar's worth of flow. */
    double lure(int control) {
        return lure[control];
    }

    /** Puts each control in the mode that is nearest to its reading. */
    void adopt(List<Reading> readings) {
        Arrays.setAll(mode, control -> nearest(control, readings.get(control), -1));
    }

    /**
     * Follows a solution.
     *
     * @param pull what the solution would gain by one more bar at each end and one more kg/s, if the mode let it
     * @param broken whether the solution needed a slack to leave the mode
     * @return what a change of mode may be worth for each bar; zero if there was none that the solves should wait for
     */
    double follow(int control, Reading reading, Reading pull, boolean broken) {
        double byPressure = Math.max(Math.abs(pull.inletBar()), Math.abs(pull.outletBar()));
        double byFlow = Math.abs(pull.kgPerS()) / day.barPerKgPerS();
        lastMode[control] = mode[control];
        if (!hasChoice(control)) {
            return 0;
        }
        Range flows = modes.get(control).get(0).ranges().get(0);
        double wantedKgPerS = reading.kgPerS() + Math.copySign(NUDGE_BAR / day.barPerKgPerS(), pull.kgPerS());
        lure[control] = wantedKgPerS > flows.least() && wantedKgPerS < flows.most() ? byFlow : 0;
        if (broken) {
            mode[control] = nearest(control, reading, mode[control]);
            return byPressure + byFlow;
        }
        if (solvesToRest[control]-- > 0) {
            return 0;
        }
        int best = -1;
        double worth = WORTHWHILE;
        for (int other = 0; other < modes.get(control).size(); other++) {
            double gain = other == mode[control] || distanceBar(control, other, reading) > EDGE_BAR
                    ? 0
                    : gain(control, other, reading, pull);
            best = gain > worth ? other : best;
            worth = Math.max(worth, gain);
        }
        if (best < 0) {
            return 0;
        }
        mode[control] = best;
        solvesToRest[control] = changes[control]++ / 2;
        return changes[control] <= TELLING_CHANGES ? worth : 0;
    }

    /** Takes back the changes that the last solution led to. */
    void keepModes() {
        for (int control = 0; control < mode.length; control++) {
            if (mode[control] != lastMode[control] && changes[control] > 0) {
                mode[control] = lastMode[control];
                solvesToRest[control] = 0;
                changes[control]--;
            }
        }
    }

    /** The most that is gained for each bar along a way that leads from a reading into another mode, and out of this. */
    private double gain(int control, int other, Reading reading, Reading pull) {
        List<Reading> ways = new ArrayList<>(
                List.of(new Reading(0, 1, 0), new Reading(1, 0, 0), new Reading(0, 0, 1 / day.barPerKgPerS())));
        modes.get(control).get(other).ranges().stream()
                .filter(range -> range.byInlet() != 0)
                .forEach(range -> ways.add(new Reading(1, -range.byInlet(), 0)));
        double most = 0;
        for (Reading way : ways) {
            double gain = way.inletBar() * pull.inletBar()
                    + way.outletBar() * pull.outletBar()
                    + way.kgPerS() * pull.kgPerS();
            double bar = Math.copySign(NUDGE_BAR, gain);
            Reading nudged = new Reading(
                    reading.inletBar() + bar * way.inletBar(),
                    reading.outletBar() + bar * way.outletBar(),
                    reading.kgPerS() + bar * way.kgPerS());
            if (distanceBar(control, other, nudged) <= 2 * EDGE_BAR
                    && distanceBar(control, mode[control], nudged) > 2 * EDGE_BAR) {
                most = Math.max(most, Math.abs(gain));
            }
        }
        return most;
    }

    private int nearest(int control, Reading reading, int except) {
        int nearest = -1;
        double nearestBar = FREE;
        for (int m = 0; m < modes.get(control).size(); m++) {
            double bar = distanceBar(control, m, reading);
            if (m != except && bar < nearestBar - TIE_BAR) {
                nearest = m;
                nearestBar = bar;
            }
        }
        return nearest;
    }

    private double distanceBar(int control, int m, Reading reading) {
        return modes.get(control)
                .get(m)
                .distanceBar(reading.inletBar(), reading.outletBar(), reading.kgPerS(), day.barPerKgPerS());
    }

    /** A fixed loss stops all flow until the pressure exceeds it. The loss stands in for the outlet's pressure. */
    private static List<ControlMode> modesOf(Cell cell) {
        double bar = cell.lossBar();
        return List.of(
                ControlMode.of(Range.flow(0, FREE), Range.outlet(bar, bar)),
                ControlMode.of(Range.flow(0, 0), Range.outlet(-bar, bar)),
                ControlMode.of(Range.flow(-FREE, 0), Range.outlet(-bar, -bar)));
    }
}
