package org.linepack.gas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.linepack.gas.PressureOutlook.Misses;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.series.Conditions;

/**
 * One interval's set points under {@code replay.gasControl: responsive}. While the {@link PressureOutlook} misses an aim,
 * each control in turn is moved as far as that helps: the suppliers, the cheapest first, and then the stations. A pressure
 * or a ratio that the case fixes is not the operator's to move.
 */
final class SetPointSearch {
    /** A supplier cannot help through a station until that has moved, nor a station at its ratio before the supplier. */
    private static final int MOST_PASSES = 3;

    /** A move that starves more than it feeds is halved this often before it is given up. */
    private static final int MOST_RETREATS = 3;

    /** A move that gains less than this in {@link Misses#weightedBar} is not made. */
    private static final double WORTHWHILE_BAR = 1e-4;

    /** A shorter move is as good if it gives up no more than this share of what is left of the misses, or of the gain. */
    private static final double AS_GOOD_SHARE = 1e-3;

    /** A move is shortened to within this share of itself, or this many bar. */
    private static final double RESOLUTION_SHARE = 0.1;

    private static final double RESOLUTION_BAR = 0.01;

    /** @param junction the one whose pressure it holds */
    private record Control(int junction, boolean isStation) {}

    private record Trial(SetPoints setPoints, Misses misses) {}

    private final PressureOutlook outlook;
    private final Conditions now;
    private final Map<SetPoints, Misses> tried = new HashMap<>();
    private Trial best;

    private SetPointSearch(PressureOutlook outlook, GasInputs inputs) {
        this.outlook = outlook;
        now = inputs.now();
        best = new Trial(inputs.setPoints(), outlook.unmoved());
    }

    /** @param inputs with the planned set points */
    static SetPoints respond(PlannedCourse course, int interval, GasState from, GasInputs inputs) {
        if (course.isSafelyFollowed(interval, from, inputs)) {
            return inputs.setPoints();
        }
        return new SetPointSearch(new PressureOutlook(course, interval, from, inputs), inputs)
                .respond(course.stepper().network());
    }

    /** It ends once every other control has had its turn since the last move. */
    private SetPoints respond(GasNetwork network) {
        List<Control> controls = controls(network);
        int end = controls.size();
        for (int turn = 0;
                turn < Math.min(end, MOST_PASSES * controls.size()) && best.misses.weightedBar() > 0;
                turn++) {
            Control control = controls.get(turn % controls.size());
            boolean raise = best.misses.underNowBar() > 0 || best.misses.overBar() == 0;
            // A station that is turned down spares the junctions before it, and one that is turned up relieves them.
            if (move(control, raise) || (control.isStation && move(control, !raise))) {
                end = turn + controls.size();
            }
        }
        return best.setPoints;
    }

    private List<Control> controls(GasNetwork network) {
        List<Control> controls = new ArrayList<>();
        IntStream.range(0, network.suppliers().size())
                .filter(s -> now.supplierBar(s).isEmpty() && now.supplierMinKgPerS(s) < now.supplierMaxKgPerS(s))
                .boxed()
                .sorted(Comparator.comparingDouble(now::supplierUsdPerKg))
                .forEach(
                        s -> controls.add(new Control(network.suppliers().get(s).junction(), false)));
        IntStream.range(0, network.compressors().size())
                .filter(c -> now.compressorMinRatio(c) < now.compressorMaxRatio(c))
                .forEach(c ->
                        controls.add(new Control(network.compressors().get(c).to(), true)));
        IntStream.range(0, network.regulators().size())
                .filter(r -> now.regulatorBar(r).isEmpty())
                .forEach(r ->
                        controls.add(new Control(network.regulators().get(r).to(), true)));
        return controls.stream().distinct().toList();
    }

    /** Says whether the control was moved. */
    private boolean move(Control control, boolean raise) {
        int junction = control.junction;
        double setBar = best.setPoints.junctionBar().get(junction);
        double moveBar = raise
                ? Math.max(0, now.maxBar(junction) - setBar)
                : Math.min(0, Math.max(now.minBar(junction), setBar / 2) - setBar);
        for (int retreats = 0; retreats <= MOST_RETREATS && Math.abs(moveBar) > RESOLUTION_BAR; retreats++) {
            Trial trial = trial(junction, moveBar);
            if (overshoots(trial)) {
                moveBar = edgeBar(0, moveBar, RESOLUTION_SHARE, bar -> !overshoots(trial(junction, bar)));
                trial = trial(junction, moveBar);
            }
            double gainBar = best.misses.weightedBar() - trial.misses.weightedBar();
            if (trial.misses.passesNoMoreLimitsThan(best.misses) && gainBar > -WORTHWHILE_BAR) {
                boolean gains = gainBar > WORTHWHILE_BAR || trial.misses.weightedBar() == 0;
                best = gains ? shortened(junction, moveBar, trial.misses) : best;
                return gains;
            }
            moveBar /= 2;
        }
        return false;
    }

    /** Whether a move against one kind of limit goes so far that it passes the other kind. */
    private boolean overshoots(Trial trial) {
        return !trial.misses.passesNoMoreLimitsThan(best.misses)
                && (trial.misses.overBar() > 0 || best.misses.overBar() > 0);
    }

    /** The shortest move that is as good as a longer one. While an aim is still missed, it is only halved. */
    private Trial shortened(int junction, double moveBar, Misses longer) {
        double leftBar = longer.weightedBar();
        double goodBar = leftBar + AS_GOOD_SHARE * Math.min(leftBar, best.misses.weightedBar() - leftBar);
        return trial(junction, edgeBar(moveBar, 0, leftBar > 0 ? 0.5 : RESOLUTION_SHARE, bar -> {
            Misses shorter = trial(junction, bar).misses;
            return shorter.weightedBar() <= goodBar && shorter.passesNoMoreLimitsThan(longer);
        }));
    }

    /** By bisection, the move that passes a test and is nearest to one that fails it, to a share of the longer. */
    private static double edgeBar(double passingBar, double failingBar, double share, DoublePredicate passes) {
        double goodBar = passingBar;
        double badBar = failingBar;
        while (Math.abs(goodBar - badBar)
                > Math.max(RESOLUTION_BAR, share * Math.max(Math.abs(goodBar), Math.abs(badBar)))) {
            double middleBar = (goodBar + badBar) / 2;
            if (passes.test(middleBar)) {
                goodBar = middleBar;
            } else {
                badBar = middleBar;
            }
        }
        return goodBar;
    }

    private Trial trial(int junction, double moveBar) {
        SetPoints moved = best.setPoints.moved(junction, moveBar, now.maxBar(junction));
        return new Trial(moved, tried.computeIfAbsent(moved, outlook::under));
    }
}
