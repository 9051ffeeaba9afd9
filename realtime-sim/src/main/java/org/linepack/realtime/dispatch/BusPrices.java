package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.Plan;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;
import org.linepack.realtime.dispatch.PricingProgram.Move;

/**
 * The cost of one more MW at each bus in a dispatched interval, in money. It comes from what each device that has room
 * would cost or save, and not from the {@linkplain MovePrices ranks} by which dispatch moves them.
 */
public final class BusPrices {
    private final ScheduledDay day;
    private final Case source;
    private final Plan plan;
    private final int[] unitOfOfftake;

    public BusPrices(Dispatcher dispatcher, Case source, Plan plan) {
        day = dispatcher.day();
        this.source = source;
        this.plan = plan;
        unitOfOfftake = source.unitsOfOfftakes();
    }

    /** By bus; NaN where the solver fails. */
    public Values usdPerMwh(int interval, Dispatch dispatch, Conditions measured) {
        if (day.slots.buses == 0) {
            return Values.EMPTY;
        }
        OperatingLimits limits = new GridOutlook(day, interval, measured).limits(interval);
        List<Move> moves = new ArrayList<>();
        double[] raisedUsdPerMwh = addUnits(moves, interval, dispatch, limits.network());
        for (int f = 0; f < day.slots.farms; f++) {
            add(moves, dispatch, day.slots.units + f, day.devices.farms().bus(f), 0, 0);
        }
        for (int b = 0; b < day.slots.batteries; b++) {
            int island = limits.network().islandOf(day.devices.batteries().bus(b));
            addBattery(moves, interval, dispatch, b, raisedUsdPerMwh[island]);
        }
        return new PricingProgram(limits, dispatch, moves, day.power.shedCostUsdPerMwh()).usdPerMwh();
    }

    /** Returns, by island, the cost of the dearest unit that dispatch has raised above its plan. */
    private double[] addUnits(List<Move> moves, int interval, Dispatch dispatch, DcNetwork network) {
        double[] fuelUsdPerMwh = fuelPremiumsUsdPerMwh(interval, dispatch);
        double[] raisedUsdPerMwh = new double[network.islands()];
        for (int u = 0; u < day.slots.units; u++) {
            Unit unit = day.power.units().get(u);
            double mw = dispatch.unitMw().get(u);
            double extraUsdPerMwh = fuelUsdPerMwh[u] + dispatch.state().extraUsdPerMwh(u);
            double upUsdPerMwh = marginalUsdPerMwh(unit, mw, 1) + extraUsdPerMwh;
            double downUsdPerMwh = marginalUsdPerMwh(unit, mw, -1) + extraUsdPerMwh;
            add(moves, dispatch, u, unit.bus(), upUsdPerMwh, downUsdPerMwh);
            if (mw > day.schedule.unitMw().get(interval, u) + Tolerance.NOTABLE_MW) {
                int island = network.islandOf(unit.bus());
                raisedUsdPerMwh[island] = Math.max(raisedUsdPerMwh[island], downUsdPerMwh);
            }
        }
        return raisedUsdPerMwh;
    }

    /** By unit, what the plan's price of gas at its junction adds to the contract price that its cost holds. */
    private double[] fuelPremiumsUsdPerMwh(int interval, Dispatch dispatch) {
        double[] usdPerMwh = new double[day.slots.units];
        for (int o = 0; o < unitOfOfftake.length; o++) {
            int u = unitOfOfftake[o];
            Offtake offtake = source.gas().offtakes().get(o);
            double usdPerKg = plan.gas().priceUsdPerKg().get(interval, offtake.junction())
                    - source.gas().settings().contractUsdPerKg();
            if (u >= 0
                    && Double.isFinite(usdPerKg)
                    && dispatch.state().burnsGas(u)
                    && !dispatch.state().gas().spare().contains(u)) {
                usdPerMwh[u] = usdPerKg
                        * 3600
                        * offtake.fuel().slopeKgPerSPerMw(dispatch.unitMw().get(u));
            }
        }
        return usdPerMwh;
    }

    /** A battery's energy is worth the plan's price, or more where dispatch has raised a dearer unit ahead of it. */
    private void addBattery(List<Move> moves, int interval, Dispatch dispatch, int index, double raisedUsdPerMwh) {
        int bus = day.devices.batteries().bus(index);
        double mw = dispatch.batteryMw().get(index);
        double wearUsdPerMwh = mw < -Tolerance.NOTABLE_MW
                ? 0
                : day.power.batteries().get(index).costUsdPerMwh();
        double plannedUsdPerMwh = day.schedule.priceUsdPerMwh().get(interval, bus);
        double worthUsdPerMwh = Math.max(wearUsdPerMwh, Double.isNaN(plannedUsdPerMwh) ? 0 : plannedUsdPerMwh);
        double savedUsdPerMwh = Math.abs(mw) > Tolerance.NOTABLE_MW ? worthUsdPerMwh : 0;
        int device = day.slots.units + day.slots.farms + index;
        add(moves, dispatch, device, bus, Math.max(worthUsdPerMwh, raisedUsdPerMwh), savedUsdPerMwh);
    }

    private static void add(
            List<Move> moves, Dispatch dispatch, int device, int bus, double upUsdPerMwh, double downUsdPerMwh) {
        if (dispatch.headroom().upMw().get(device) > Tolerance.NOTABLE_MW) {
            moves.add(new Move(bus, 1, upUsdPerMwh));
        }
        if (dispatch.headroom().downMw().get(device) > Tolerance.NOTABLE_MW) {
            moves.add(new Move(bus, -1, downUsdPerMwh));
        }
    }

    /** A plan stops a hair short of a cost's corner, so a piecewise cost is read a little to one side. */
    private static double marginalUsdPerMwh(Unit unit, double mw, int sign) {
        double asideMw = unit.cost() instanceof CostCurve.Piecewise ? sign * Tolerance.NOTABLE_MW : 0;
        return unit.cost().marginalUsdPerMwh(mw + asideMw);
    }
}
