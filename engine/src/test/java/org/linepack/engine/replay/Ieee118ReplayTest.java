package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestFiles;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/** A public grid whose plan holds lines and a junction at their limits for hours. */
@Tag("large")
class Ieee118ReplayTest {
    private static Case day;
    private static Plan plan;

    @BeforeAll
    static void planTheDay() {
        day = CaseReader.read(TestFiles.shared("cases/ieee118"), List.of()).value();
        plan = Replays.plan(day);
    }

    @Test
    void limitsThatThePlanMeetsAreNoNews() {
        Replay replay = Replays.replay(day.withSeries(day.forecast(), day.forecast()), plan);

        assertThat(replay.totals().shedMwh()).isZero();
        assertThat(replay.alarms()).map(AlarmChanged::getKind).isSubsetOf("award-undeliverable");
    }

    @Test
    void theRealWindKeepsTheBalanceAndTheLineLimitsAndEveryCutIsWarnedOf() {
        Replay replay = Replays.replay(day, plan);

        assertThat(replay.intervals()).hasSize(288).allSatisfy(result -> {
            PowerResult power = result.getPower();
            double servedMw = Doubles.values(power.getUnitMw()).sum()
                    + Doubles.values(power.getRenewableMw()).sum();
            assertThat(servedMw + power.getShedMw())
                    .isCloseTo(day.actualAt(result.getInterval()).loadMw(), within(1e-6));
            for (int l = 0; l < power.getLineMw().size(); l++) {
                assertThat(Math.abs(power.getLineMw().get(l)))
                        .isLessThan(power.getLineLimitMw().get(l) + 1e-3);
            }
        });
        WarningScore score = WarningScore.of(replay.alarms());
        assertThat(score.warned()).isPositive();
        assertThat(score.missed()).isZero();
    }
}
