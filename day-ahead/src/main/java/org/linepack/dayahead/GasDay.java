package org.linepack.dayahead;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasInputs;
import org.linepack.gas.GasStepper;
import org.linepack.gas.SetPoints;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;

/** The pipeline through the forecast day. */
final class GasDay {
    static final double SECONDS_PER_HOUR = 3600;

    private final Case day;
    private final GasGrid grid;
    private final List<Conditions> conditions;
    private final Conditions before;
    private final Optional<GasState> initial;

    GasDay(Case day) {
        this.day = day;
        grid = GasGrid.of(day.gas());
        conditions = day.forecast().over(day.horizon());
        before = day.forecastAt(-1);
        initial = day.initial().pipeline().or(this::measured);
    }

    GasNetwork network() {
        return day.gas();
    }

    GasGrid grid() {
        return grid;
    }

    Horizon horizon() {
        return day.horizon();
    }

    int intervals() {
        return conditions.size();
    }

    int offtakes() {
        return network().offtakes().size();
    }

    Conditions at(int t) {
        return conditions.get(t);
    }

    /** The state before interval 0. Without one, the day starts steady at pressures of the planner's choosing. */
    Optional<GasState> initial() {
        return initial;
    }

    ReplaySettings.GasControl control() {
        return day.settings().replay().gasControl();
    }

    /** What acts on the pipeline in an interval of a plan. */
    GasInputs inputs(GasPlan plan, int t, Values fuelKgPerS) {
        Conditions earlier = t > 0 ? at(t - 1) : initial.isPresent() ? before : at(0);
        return new GasInputs(earlier, at(t), SetPoints.planned(plan, t, control()), fuelKgPerS);
    }

    /** The fuel that each offtake burns at an output. */
    Values fuelKgPerS(IntToDoubleFunction mwOfOfftake) {
        return Values.of(offtakes(), o -> network().offtakes().get(o).fuel().kgPerS(mwOfOfftake.applyAsDouble(o)));
    }

    /**
     * The lowest pressure to plan a junction at. A day that starts below it has an hour to recover.
     *
     * @param guardBar room for the difference between the planner's solution and the stepper's
     */
    double floorBar(int t, int junction, double guardBar) {
        double targetBar =
                Math.min(at(t).minBar(junction) + network().settings().marginBar() + guardBar, at(t).maxBar(junction));
        return Math.min(targetBar, recovering(t, junction, targetBar));
    }

    /** The highest pressure to plan a junction at. A day that starts above it has an hour to recover. */
    double ceilingBar(int t, int junction) {
        return Math.max(at(t).maxBar(junction), recovering(t, junction, at(t).maxBar(junction)));
    }

    /** Such as {@code junction a at 17:45}. */
    String place(int junction, int t) {
        return "junction " + network().junctions().get(junction).id() + " at "
                + horizon().clock(t);
    }

    private double recovering(int t, int junction, double targetBar) {
        if (initial.isEmpty() || t >= Horizon.INTERVALS_PER_HOUR) {
            return targetBar;
        }
        double startBar = initial.get().nodeBar().get(junction);
        return startBar + (targetBar - startBar) * t / Horizon.INTERVALS_PER_HOUR;
    }

    private Optional<GasState> measured() {
        if (day.initial().pressureBar().isEmpty()) {
            return Optional.empty();
        }
        int[] units = day.unitsOfOfftakes();
        Values fuel = fuelKgPerS(o -> day.initial().unitMw().getOrDefault(units[o], 0.0));
        GasInputs inputs = new GasInputs(at(0), at(0), SetPoints.NONE, fuel);
        return Optional.of(new GasStepper(grid).measured(day.initial().pressureBar(), inputs));
    }
}
