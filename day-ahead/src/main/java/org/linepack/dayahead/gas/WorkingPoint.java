package org.linepack.dayahead.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.Cell;
import org.linepack.gas.LinkLaw;
import org.linepack.gas.SetPoints;
import org.linepack.gas.StepResult;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Supplier;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/**
 * The pressures, flows and modes of one step at the last solve. The next program replaces friction by its tangent
 * here, and pays for leaving the point as the curvature of friction would make it pay. That is sequential quadratic
 * programming, so the tangents' error falls with the square of the move.
 */
final class WorkingPoint {
    /** A tangent is never taken at a lower pressure than the atmosphere's. */
    private static final double LEAST_BAR = 1;

    /** At rest a cell's tangent is flat, which would leave the flow around a loop open. It slopes as at this share. */
    private static final double CREEPING_SHARE = 1e-4;

    /** Before any flow is known, it slopes as at this share of the typical flow. */
    private static final double FIRST_SHARE = 0.2;

    /** A flow that swings to and fro is held this much more firmly each time. */
    private static final double STIFFENING = 4;

    /** It is let go slowly, or it would soon swing again. */
    private static final double LOOSENING = 0.9;

    private final GasDay day;
    private final double[] nodeBar;
    private final double[] cellKgPerS;
    private final double[] lastMoveKgPerS;
    private final double[] frictionValue;
    private final double[] swingValue;
    private final ControlModes controls;
    private List<ControlModes.Reading> readings = List.of();
    private Values shutInBar = Values.EMPTY;
    private boolean flowsKnown;

    /** Gas at rest, at the highest pressure that any junction may have. */
    WorkingPoint(GasDay day, Conditions now) {
        this.day = day;
        nodeBar = new double[day.grid().nodes()];
        Arrays.fill(nodeBar, now.all(Quantity.JUNCTION_MAX_BAR).max());
        cellKgPerS = new double[day.grid().cells().size()];
        lastMoveKgPerS = new double[cellKgPerS.length];
        frictionValue = new double[cellKgPerS.length];
        swingValue = new double[cellKgPerS.length];
        controls = new ControlModes(day, now);
    }

    ControlModes controls() {
        return controls;
    }

    double nodeBar(int node) {
        return nodeBar[node];
    }

    double kgPerS(int cell) {
        return cellKgPerS[cell];
    }

    double supplyKgPerS(int supplier) {
        return flowsKnown ? readings.get(supplier).kgPerS() : 0;
    }

    double meanBar(Cell cell) {
        return Math.max(LEAST_BAR, (nodeBar[cell.from()] + nodeBar[cell.to()]) / 2);
    }

    /** The flow whose slope the tangent has. */
    double slopeKgPerS(int cell) {
        return Math.max(Math.abs(cellKgPerS[cell]), (flowsKnown ? CREEPING_SHARE : FIRST_SHARE) * day.typicalKgPerS());
    }

    /** What one bar of a cell's friction was worth, either way. It weighs the curvature. */
    double frictionValue(int cell) {
        return frictionValue[cell];
    }

    GasState state() {
        return new GasState(Values.of(nodeBar), Values.of(cellKgPerS), shutInBar);
    }

    /** None until the flows are known. */
    SetPoints setPoints() {
        Values bar = Values.of(day.junctions(), j -> Math.max(LEAST_BAR, nodeBar[j]));
        return flowsKnown
                ? new SetPoints(
                        GasControl.PRESSURE,
                        bar,
                        bar,
                        Values.of(day.network().suppliers().size(), this::supplyKgPerS))
                : SetPoints.NONE;
    }

    /** Starts from another step's point. */
    void adopt(WorkingPoint other) {
        if (other.flowsKnown) {
            adopt(other.state(), other.readings);
        }
    }

    /** Starts from what the stepper found. */
    void adopt(StepResult.Stepped stepped, Conditions now) {
        Values bar = stepped.state().nodeBar();
        List<ControlModes.Reading> found = new ArrayList<>();
        for (Supplier supplier : day.network().suppliers()) {
            double junctionBar = bar.get(supplier.junction());
            found.add(new ControlModes.Reading(
                    junctionBar, junctionBar, stepped.supplyKgPerS().get(found.size())));
        }
        List<LinkLaw> links = LinkLaw.all(day.network(), now);
        for (int l = 0; l < links.size(); l++) {
            found.add(new ControlModes.Reading(
                    bar.get(links.get(l).from()),
                    bar.get(links.get(l).to()),
                    stepped.linkKgPerS().get(l)));
        }
        for (int c = 0; c < cellKgPerS.length; c++) {
            double lossBar = day.grid().cells().get(c).lossBar();
            double kgPerS = stepped.state().cellKgPerS().get(c);
            if (lossBar > 0) {
                found.add(new ControlModes.Reading(0, Math.signum(kgPerS) * lossBar, kgPerS));
            }
        }
        adopt(stepped.state(), found);
    }

    /** Notes what a solve made of one cell, before the point {@link #moveTo moves}. */
    void weigh(int cell, double kgPerS, double value, boolean tangentHeld) {
        double move = kgPerS - cellKgPerS[cell];
        boolean swings =
                !tangentHeld && move * lastMoveKgPerS[cell] < 0 && Math.abs(move) > Math.abs(lastMoveKgPerS[cell]) / 2;
        swingValue[cell] = swings ? STIFFENING * Math.max(1, frictionValue[cell]) : LOOSENING * swingValue[cell];
        frictionValue[cell] = Math.max(Math.max(Math.abs(value), swingValue[cell]), frictionValue[cell] / 2);
        lastMoveKgPerS[cell] = move;
    }

    void stiffen(double leastValue) {
        Arrays.setAll(frictionValue, cell -> Math.max(frictionValue[cell], leastValue));
    }

    /** For when the objective changes its units. */
    void forgetValues() {
        Arrays.fill(frictionValue, 0);
        Arrays.fill(swingValue, 0);
        Arrays.fill(lastMoveKgPerS, 0);
    }

    void moveTo(GasState state, List<ControlModes.Reading> newReadings) {
        state.nodeBar().copyInto(nodeBar);
        state.cellKgPerS().copyInto(cellKgPerS);
        shutInBar = state.shutInBar();
        readings = newReadings;
        flowsKnown = true;
    }

    private void adopt(GasState state, List<ControlModes.Reading> newReadings) {
        moveTo(state, newReadings);
        controls.adopt(readings);
    }
}
