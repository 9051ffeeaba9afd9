package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.realtime.dispatch.Offer.Block;

/**
 * Prices every move away from the plan. The prices only rank the moves: a unit's marginal cost adds less than 1 to its
 * tier, so merit decides within a tier and never between two.
 */
final class MovePrices {
    /** Using wind or sun that the plan curtails is no move, and costs just enough to be left alone otherwise. */
    static final double RELEASE = 0.1;

    static final double AWARD = 1;
    static final double BEYOND_AWARD = 3;

    /** A battery comes after the units of its tier, since what it gives now it lacks later. */
    static final double BATTERY_AWARD = 2.5;

    static final double BATTERY = 4.5;

    /** A unit that saves its fuel comes after all other units and before a battery, and the thriftiest first. */
    private static final double SAVED_FUEL = 4.1;

    private static final double SAVED_FUEL_SPREAD = 0.3;

    /** Above any pair of opposite moves by units and batteries. */
    static final double CURTAIL = 10;

    /** Shed that the plan has is relieved by any ordinary move, but not by a unit that the plan holds back. */
    static final double PLANNED_SHED = 30;

    /** So low that a surplus that is merely expected never sheds load now. */
    static final double FORCE_LATER = 100;

    static final double SHED = 1e4;
    static final double SPILL = 9e4;
    static final double FORCE = 1e5;

    /** Load is shed for a line down to a sensitivity of 1%. */
    static final double OVERLOAD = 1e6;

    /** About what gas-fired units burn, so that their differences spread widely. Any value ranks them alike. */
    private static final double USUAL_KG_PER_S_PER_MW = 0.05;

    /** A quadratic cost is offered in this many equal blocks. */
    private static final int QUADRATIC_BLOCKS = 8;

    private final PowerNetwork power;
    private final Schedule schedule;
    private final InjectionSlots slots;
    private final List<Values> cornersMw;
    private final double lowestUsdPerMwh;
    private final double spreadUsdPerMwh;
    private final List<Offer> otherUp;
    private final List<Offer> otherDown;
    private final Offer shedAnywhere;

    MovePrices(PowerNetwork power, Schedule schedule, InjectionSlots slots) {
        this.power = power;
        this.schedule = schedule;
        this.slots = slots;
        List<Unit> units = power.units();
        cornersMw = units.stream().map(MovePrices::cornersMw).toList();
        lowestUsdPerMwh =
                Values.of(units.size(), u -> marginal(u, units.get(u).minMw())).min();
        spreadUsdPerMwh =
                Values.of(units.size(), u -> marginal(u, units.get(u).maxMw())).max() - lowestUsdPerMwh;
        List<Block> farms = whole(slots.farms, slots::farm);
        List<Block> forced = whole(slots.units, slots::forced);
        List<Block> buses = whole(slots.buses, slots::shed);
        otherUp = List.of(new Offer(1, RELEASE, farms), new Offer(1, FORCE, forced));
        otherDown = List.of(new Offer(-1, CURTAIL, farms), new Offer(-1, SPILL, buses), new Offer(-1, FORCE, forced));
        shedAnywhere = new Offer(1, SHED, buses);
    }

    /**
     * The offers of one interval. Units that are {@code heldBack}, and output that costs more than lost load, rise only to
     * avoid more shed than planned.
     *
     * @param saving the units that start from their lowest output, and rise only when no other can
     * @param fuelUsdPerMwh by unit, what its backup fuel adds to its cost
     */
    OfferStack at(int interval, IntPredicate heldBack, IntPredicate saving, IntToDoubleFunction fuelUsdPerMwh) {
        List<Offer> up = new ArrayList<>(otherUp);
        List<Offer> down = new ArrayList<>(otherDown);
        boolean sheds = schedule.shedMw().row(interval).max() > Tolerance.PLAN_MW;
        for (int u = 0; u < slots.units; u++) {
            double plannedMw = schedule.unitMw().get(interval, u);
            double topMw = plannedMw + Math.max(0, schedule.up().awardMw().get(interval, u));
            double bottomMw = plannedMw - Math.max(0, schedule.down().awardMw().get(interval, u));
            double worthUsdPerMwh = heldBack.test(u) ? Double.NEGATIVE_INFINITY : power.shedCostUsdPerMwh();
            double fuel = fuelUsdPerMwh.applyAsDouble(u);
            DoubleUnaryOperator extra = usdPerMwh -> sheds && usdPerMwh > worthUsdPerMwh ? PLANNED_SHED : 0;
            if (saving.test(u)) {
                double price = SAVED_FUEL + SAVED_FUEL_SPREAD * thirst(u);
                up.add(new Offer(1, price, List.of(new Block(slots.unit(u), Double.NEGATIVE_INFINITY, plannedMw))));
                up.add(new Offer(
                        1,
                        price + extra.applyAsDouble(marginal(u, plannedMw) + fuel),
                        List.of(new Block(slots.unit(u), plannedMw, Double.POSITIVE_INFINITY))));
                continue;
            }
            addUnit(up, 1, fuel, cost -> AWARD + extra.applyAsDouble(cost), new Block(slots.unit(u), plannedMw, topMw));
            addUnit(
                    up,
                    1,
                    fuel,
                    cost -> BEYOND_AWARD + extra.applyAsDouble(cost),
                    new Block(slots.unit(u), topMw, Double.POSITIVE_INFINITY));
            addUnit(down, -1, fuel, cost -> AWARD, new Block(slots.unit(u), bottomMw, plannedMw));
            addUnit(down, -1, fuel, cost -> BEYOND_AWARD, new Block(slots.unit(u), Double.NEGATIVE_INFINITY, bottomMw));
        }
        addShed(up, schedule.shedMw().row(interval));
        return OfferStack.sorted(up, down);
    }

    /** Cuts a stretch of a unit's output at the corners of its cost, and offers the pieces outwards from the plan. */
    private void addUnit(
            List<Offer> offers, int sign, double fuelUsdPerMwh, DoubleUnaryOperator tierAtCost, Block stretch) {
        int unit = stretch.slot();
        Values corners = cornersMw.get(unit);
        for (int i = 1; i < corners.size(); i++) {
            int piece = sign > 0 ? i : corners.size() - i;
            double fromMw = Math.max(stretch.fromMw(), piece == 1 ? stretch.fromMw() : corners.get(piece - 1));
            double toMw = Math.min(stretch.toMw(), piece == corners.size() - 1 ? stretch.toMw() : corners.get(piece));
            if (toMw > fromMw) {
                double usdPerMwh = marginal(unit, (corners.get(piece - 1) + corners.get(piece)) / 2) + fuelUsdPerMwh;
                double tier = tierAtCost.applyAsDouble(usdPerMwh);
                double merit = merit(usdPerMwh);
                offers.add(
                        new Offer(sign, tier + (sign > 0 ? merit : 1 - merit), List.of(new Block(unit, fromMw, toMw))));
            }
        }
    }

    private void addShed(List<Offer> up, Values plannedMw) {
        if (plannedMw.max() <= Tolerance.PLAN_MW) {
            up.add(shedAnywhere);
            return;
        }
        List<Block> planned = new ArrayList<>();
        List<Block> beyond = new ArrayList<>();
        for (int b = 0; b < slots.buses; b++) {
            double mw = Math.max(0, plannedMw.get(b));
            planned.add(new Block(slots.shed(b), 0, mw));
            beyond.add(new Block(slots.shed(b), mw, Double.POSITIVE_INFINITY));
        }
        up.add(new Offer(1, PLANNED_SHED, planned));
        up.add(new Offer(1, SHED, beyond));
    }

    /** From 0 for the cheapest MW of any unit to 1 for the dearest. */
    private double merit(double usdPerMwh) {
        double share = (usdPerMwh - lowestUsdPerMwh) / spreadUsdPerMwh;
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** From 0 to 1, and greater for a unit that burns more for one more MW. */
    private double thirst(int index) {
        Unit unit = power.units().get(index);
        double kgPerSPerMw = unit.fuel()
                .map(fuel -> fuel.slopeKgPerSPerMw((unit.minMw() + unit.maxMw()) / 2))
                .orElse(0.0);
        return kgPerSPerMw / (kgPerSPerMw + USUAL_KG_PER_S_PER_MW);
    }

    private double marginal(int unit, double mw) {
        return power.units().get(unit).cost().marginalUsdPerMwh(mw);
    }

    /** The ends of the pieces over which a unit's marginal cost is taken as constant. */
    private static Values cornersMw(Unit unit) {
        if (unit.cost() instanceof CostCurve.Piecewise curve) {
            return Values.of(curve.points().size(), p -> curve.points().get(p).mw());
        }
        boolean curved = unit.cost() instanceof CostCurve.Polynomial cost && cost.quadratic() != 0;
        int blocks = curved ? QUADRATIC_BLOCKS : 1;
        return Values.of(blocks + 1, i -> unit.minMw() + (unit.maxMw() - unit.minMw()) * i / blocks);
    }

    private static List<Block> whole(int count, IntUnaryOperator slotOf) {
        return IntStream.range(0, count).map(slotOf).mapToObj(Block::whole).toList();
    }
}
