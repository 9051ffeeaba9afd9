package org.linepack.report.testing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Battery;
import org.linepack.model.power.CommitRules;
import org.linepack.model.testing.Equipment;

/** {@link MadeUpDay} with a tank for its first unit, a battery, and a second unit that is committed. */
public final class MadeUpDevices {
    private static final CommitRules RULES = new CommitRules(List.of(new CommitRules.StartCost(0, 700)), 0, 0, 0, 5);

    private MadeUpDevices() {}

    public static Case day(String battery) {
        return equipped(MadeUpDay.coupled("G1").build(), battery);
    }

    /** Every unit that burns gas has a tank, and every other is committed. */
    public static Case equipped(Case day, String battery) {
        Case equipped = Equipment.with(day, new Battery(battery, 0, 12, 20, 100, 10, 0, 0));
        for (int u = 0; u < day.power().units().size(); u++) {
            equipped = day.power().units().get(u).isGasFired()
                    ? Equipment.withTank(equipped, u, new BackupFuel(6, 100, 0, 150, 150))
                    : Equipment.committing(equipped, u, RULES);
        }
        return equipped;
    }

    /** The committed unit runs in intervals 2 to 5. The battery charges at 12 MW for six intervals, and then discharges. */
    public static Plan plan(Case day) {
        return plan(day, (t, u) -> t >= 2 && t <= 5 ? 1 : 0);
    }

    public static Plan plan(Case day, Table.Entry on) {
        Plan plain = MadeUpDay.plan(day);
        Schedule s = plain.schedule();
        int intervals = day.horizon().intervals();
        FrpAwards awards = new FrpAwards(
                s.up().awardMw(),
                s.up().requiredMw(),
                s.up().shortfallMw(),
                s.up().priceUsdPerMwh(),
                Table.of(intervals, 1, (t, b) -> 3));
        Schedule schedule = new Schedule(
                s.initialMw(),
                s.unitMw(),
                s.renewableMw(),
                s.shedMw(),
                s.lineMw(),
                s.priceUsdPerMwh(),
                awards,
                awards,
                Table.of(intervals, 1, (t, b) -> batteryMw(t)),
                Table.of(intervals, 1, (t, b) -> storedMwh(t)),
                Optional.of(Commitment.of(day, on, 1000, 998)));
        return new Plan(schedule, plain.gas(), plain.summary(), plain.iterations());
    }

    /** The committed unit stops one interval early, and starts again in interval 9. G1 empties its tank from interval 6. */
    public static List<IntervalResult> replay(String run, Case day) {
        return IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> interval(run, day, t))
                .toList();
    }

    private static IntervalResult interval(String run, Case day, int t) {
        IntervalResult result = MadeUpDay.interval(run, day, t, 0);
        boolean on = (t >= 2 && t <= 4) || t >= 9;
        boolean backup = t >= 6 && t <= 8;
        return IntervalResult.newBuilder(result)
                .setPower(PowerResult.newBuilder(result.getPower())
                        .setBatteryMw(List.of(batteryMw(t)))
                        .setStoredMwh(List.of(storedMwh(t)))
                        .setBatteryFrpDeployedMw(List.of(0.5))
                        .setUnitOn(List.of(true, on))
                        .setUnitStarting(List.of(false, t == 1 || t == 8))
                        .setStartCostUsd(List.of(0.0, t == 2 || t == 9 ? 700.0 : 0.0))
                        .setHoursOn(List.of(0.0, on ? 1.0 : -1.0))
                        .setExtraStarts(t == 9 ? List.of(1) : List.of())
                        .setUnitFuel(List.of(backup ? "backup" : "gas", ""))
                        .setTankMwh(List.of(Math.max(0, Math.min(6.0, 16 - 2 * t)), 0.0))
                        .setBackupMw(backup ? 24 : 0)
                        .setBackupCostUsd(backup ? 200 : 0)
                        .setPriceUsdPerMwh(List.of(30.0, 30.0 + t))
                        .build())
                .build();
    }

    private static double batteryMw(int interval) {
        return interval < 6 ? -12 : 12;
    }

    private static double storedMwh(int interval) {
        return 10 - Values.of(interval + 1, MadeUpDevices::batteryMw).sum() / 12;
    }
}
