package org.linepack.dayahead.deliverability;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/** The part of one deployment that the units' own limits allow, of which the networks then carry some share. */
final class TestedAwards {
    private final AwardDeployment deployment;
    private final IntFunction<Conditions> forecast;
    private final Values calledMw;
    private final Values withinLimits;

    TestedAwards(AwardDeployment deployment, IntFunction<Conditions> forecast) {
        this.deployment = deployment;
        this.forecast = forecast;
        calledMw = Values.of(deployment.awardMw().elements(), u -> deployment.calledMw(deployment.end(), u));
        withinLimits = Values.of(
                calledMw.size(), u -> calledMw.get(u) == 0 ? 1 : deployment.shareWithinLimits(u, t -> limits(t, u)));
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

    /** The share of a unit's awards that its capacity and its minimum allow. */
    double shareWithinLimits(int unit) {
        return withinLimits.get(unit);
    }

    /** How far a unit can stay from its schedule for the whole window; nothing if that leaves its limits. */
    double lastingRoomMw(int unit) {
        return IntStream.rangeClosed(start(), end())
                .mapToDouble(t -> deployment.roomMw(t, unit, limits(t, unit)))
                .min()
                .orElseThrow();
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

    private MwRange limits(int interval, int unit) {
        return MwRange.ofUnit(forecast.apply(interval), unit);
    }
}
