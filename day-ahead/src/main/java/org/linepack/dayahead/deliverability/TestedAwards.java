package org.linepack.dayahead.deliverability;

import java.util.function.IntFunction;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/** The part of one deployment that the units' own limits allow, of which the networks then carry some share. */
final class TestedAwards {
    private final AwardDeployment deployment;
    private final IntFunction<Conditions> forecast;
    private final Values withinLimits;

    TestedAwards(AwardDeployment deployment, IntFunction<Conditions> forecast) {
        this.deployment = deployment;
        this.forecast = forecast;
        withinLimits =
                Values.of(deployment.awardMw().elements(), u -> deployment.shareWithinLimits(u, t -> limits(t, u)));
    }

    Direction direction() {
        return deployment.direction();
    }

    int start() {
        return deployment.start();
    }

    int end() {
        return deployment.end();
    }

    int units() {
        return withinLimits.size();
    }

    /** The share of a unit's awards that its capacity and its minimum allow. */
    double shareWithinLimits(int unit) {
        return withinLimits.get(unit);
    }

    boolean moves(int unit) {
        return withinLimits.get(unit) * deployment.calledMw(end(), unit) > 0;
    }

    /** The shares are of what each unit's limits allow. */
    double addedMw(int interval, int unit, Values shares) {
        return deployment.movedMw(interval, unit, shares.get(unit) * withinLimits.get(unit), limits(interval, unit));
    }

    private MwRange limits(int interval, int unit) {
        return MwRange.ofUnit(forecast.apply(interval), unit);
    }
}
