package org.linepack.gas;

import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.plan.GasPlan;

/**
 * What suppliers, compressors and regulators aim for in one interval.
 *
 * @param beforeBar by junction, the pressure planned for the interval's start
 * @param junctionBar by junction, the pressure planned for its end
 * @param supplyKgPerS by supplier, the planned flow
 */
public record SetPoints(GasControl control, Values beforeBar, Values junctionBar, Values supplyKgPerS) {
    /**
     * No plan: only what the case fixes. A supplier with no pressure holds its junction's highest, a compressor with no
     * ratio passes gas at a ratio of 1, and a regulator with no pressure stands open.
     */
    public static final SetPoints NONE = new SetPoints(GasControl.PRESSURE, Values.EMPTY, Values.EMPTY, Values.EMPTY);

    public static SetPoints planned(GasPlan plan, int interval, GasControl control) {
        Values junctionBar = plan.junctionBar().row(interval);
        Values beforeBar = interval > 0
                ? plan.junctionBar().row(interval - 1)
                : Values.of(junctionBar.size(), plan.initial().nodeBar()::get);
        return new SetPoints(
                control, beforeBar, junctionBar, plan.supplyKgPerS().row(interval));
    }

    /** These with one junction's pressure moved for the whole interval, though at its start to no more than a limit. */
    SetPoints moved(int junction, double moveBar, double maxBar) {
        double[] fromBar = beforeBar.toArray();
        double[] toBar = junctionBar.toArray();
        fromBar[junction] = Math.max(
                Math.min(fromBar[junction], toBar[junction] + moveBar), Math.min(maxBar, fromBar[junction] + moveBar));
        toBar[junction] += moveBar;
        return new SetPoints(control, Values.of(fromBar), Values.of(toBar), supplyKgPerS);
    }

    boolean isPlanned() {
        return junctionBar.size() > 0;
    }

    /** The planned pressure when a share of the interval has passed. */
    double barAt(int junction, double share) {
        return between(beforeBar.get(junction), junctionBar.get(junction), share);
    }

    /** Linear interpolation that is exact at the end. */
    static double between(double before, double now, double share) {
        return share == 1 ? now : before + share * (now - before);
    }
}
