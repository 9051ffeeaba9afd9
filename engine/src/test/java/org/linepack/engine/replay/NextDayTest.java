package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.engine.savedplan.SavedPlan;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.power.CommitRules;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Replay;

class NextDayTest {
    @Test
    void eachSuppliersFlowCrossesMidnightWithinItsLimit() {
        Case day = TestCase.intervals(24)
                .load("x", 100)
                .unit("G", "x", 200, 40)
                .gasFired("b", 180)
                .pipe("p", "a", "b", 50, 0.4)
                .supplier("S", "a", 100, 0.2)
                .maxChange(2)
                .supplier("T", "a", 100, 0.3)
                .maxChange(2)
                .demand("H", "b", 10)
                .forecast("H", t -> 14 - t / 3.0)
                .build();
        var end = Replays.replay(day).end();

        Plan next = Replays.plan(day.withStart(day.horizon(), end));

        Values firstKgPerS = next.gas().supplyKgPerS().row(0);
        assertThat(end.supplyKgPerS())
                .hasSize(2)
                .allSatisfy((s, kgPerS) -> assertThat(firstKgPerS.get(s)).isCloseTo(kgPerS, within(2.0 / 12 + 1e-2)));
    }

    @Test
    void aQuickStartAndADrainedStoreCrossMidnight(@TempDir Path folder) throws IOException {
        Case day = TestCase.intervals(12)
                .load("x", 90)
                .unit("base", "x", 100, 20)
                .unit("P", "x", 50, 80)
                .minMw(10)
                .commit(new CommitRules(List.of(new CommitRules.StartCost(0, 500)), 0, 2, 1, 15))
                .unit("idle", "x", 50, 300)
                .minMw(10)
                .commit(CommitRules.DEFAULTS)
                .battery("B", "x", 20, 40, 100, 5)
                .actual("load", t -> t < 6 ? 90 : 150)
                .actual("idle.on", 0)
                .build();

        Replay replay = Replays.replay(day);
        var end = replay.end();
        Case next = day.withSeries(day.forecast(), day.forecast()).withStart(day.horizon(), end);
        Plan nextPlan = Replays.plan(next);
        Replay nextDay = Replays.replay(next, nextPlan);
        new SavedPlan(nextPlan, false).write(folder.resolve(SavedPlan.FILE_NAME), next);

        assertThat(end.hoursOn()).isEqualTo(Map.of(1, 0.25, 2, -8760.0));
        assertThat(end.storedMwh().get(0)).isCloseTo(0, within(1e-4));
        assertThat(replay.totals().extraStarts()).isOne();
        assertThat(Replays.raised(replay, AlarmKind.UNIT_TRIP)).isEmpty();
        assertThat(nextDay.end().hoursOn()).containsEntry(1, 1.25);
        assertThat(nextDay.totals().startCostUsd()).isZero();
        assertThat(SavedPlan.devicesBefore(folder).hoursOn()).isEqualTo(end.hoursOn());
        assertThat(SavedPlan.devicesBefore(folder).storedMwh()).isEqualTo(end.storedMwh());
    }
}
