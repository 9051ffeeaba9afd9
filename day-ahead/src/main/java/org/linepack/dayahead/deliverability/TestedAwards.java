package org.linepack.dayahead.deliverability;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;

/** The part of one deployment that the units' own limits allow, of which the networks then carry some share. The batteries count as units, and follow them. */
final class TestedAwards {
    private final AwardDeployment deployment;
    private final List<IntFunction<MwRange>> limits;
    private final List<BatteryDay> batteries;
    private final Values calledMw;
    private final Values withinRange;
    private final Values withinLimits;

    /** The limits are by interval of the day and unit. */
    TestedAwards(AwardDeployment deployment, List<IntFunction<MwRange>> limits, List<BatteryDay> batteries) {
        this.deployment = deployment;
        this.limits = limits;
        this.batteries = batteries;
        calledMw = Values.of(deployment.awardMw().elements(), u -> deployment.calledMw(deployment.end(), u));
        withinRange = Values.of(
                calledMw.size(), u -> calledMw.get(u) == 0 ? 1 : deployment.shareWithinLimits(u, t -> limits(t, u)));
        withinLimits = Values.of(calledMw.size(), u -> withinRange.get(u) * heldShare(u));
    }

    Direction direction() {
        return deployment.direction();
    }

    int start() {
        return deployment.start();
    }

    /** The last interval whose award is called. */
    int lastAward() {
        return deployment.windows().lastAward(start(), end());
    }

    int end() {
        return deployment.end();
    }

    int units() {
        return withinLimits.size();
    }

    /** Of the whole day. */
    Table awardMw() {
        return deployment.awardMw();
    }

    double awardMw(int interval, int unit) {
        return deployment.awardMw().get(interval, unit);
    }

    double calledMw(int interval, int unit) {
        return deployment.calledMw(interval, unit);
    }

    /** The share of a unit's awards that its capacity and its minimum allow, and a battery's energy. */
    double shareWithinLimits(int unit) {
        return withinLimits.get(unit);
    }

    /** Whether a battery's energy allows less than its power does. */
    boolean lacksEnergy(int unit) {
        return withinLimits.get(unit) < withinRange.get(unit);
    }

    /** How far a unit can stay from its schedule for the whole window; nothing if that leaves its limits. */
    double lastingRoomMw(int unit) {
        double mw = IntStream.rangeClosed(start(), end())
                .mapToDouble(t -> deployment.roomMw(t, unit, limits(t, unit)))
                .min()
                .orElseThrow();
        return battery(unit)
                .map(battery -> battery.lastingMw(deployment.windows(), direction(), start(), mw))
                .orElse(mw);
    }

    boolean moves(int unit) {
        return withinLimits.get(unit) * calledMw.get(unit) > 0;
    }

    Values wholeShares() {
        return Values.of(units(), u -> 1);
    }

    /** The shares are of what each unit's limits allow. */
    double addedMw(int interval, int unit, Values shares) {
        return calledMw.get(unit) == 0
                ? 0
                : deployment.movedMw(interval, unit, shares.get(unit) * withinLimits.get(unit), limits(interval, unit));
    }

    /** Of the awards that fit a battery's power, the share that it has the energy for. */
    private double heldShare(int unit) {
        return battery(unit)
                .filter(any -> calledMw.get(unit) > 0)
                .map(battery -> battery.heldShare(
                        deployment.windows(), direction(), start(), t -> withinRange.get(unit) * awardMw(t, unit)))
                .orElse(1.0);
    }

    private Optional<BatteryDay> battery(int unit) {
        int index = unit - (calledMw.size() - batteries.size());
        return index < 0 ? Optional.empty() : Optional.of(batteries.get(index));
    }

    private MwRange limits(int interval, int unit) {
        return limits.get(interval).apply(unit);
    }
}
