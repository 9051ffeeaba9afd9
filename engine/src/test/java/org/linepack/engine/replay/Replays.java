package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.events.AlarmChanged;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.AlarmChange;
import org.linepack.schemas.Replay;

/** Plans and replays days with no broker. */
final class Replays {
    private Replays() {}

    static Case sixBus(String... overrides) {
        return CaseReader.read(TestFiles.project("examples/six-bus"), List.of(overrides))
                .value();
    }

    static Plan plan(Case day) {
        Plan plan = Planner.plan(day, Method.IV_ADMM, PlanListener.SILENT);
        assertThat(plan.summary().faults()).isEmpty();
        return plan;
    }

    static Replay replay(Case day) {
        return replay(day, plan(day));
    }

    static Replay replay(Case day, Plan plan) {
        try (Transport transport = new QueueTransport()) {
            return transport.replay(day, plan, RunOptions.named("test"), result -> {});
        }
    }

    static List<AlarmChanged> raised(Replay replay) {
        return replay.alarms().stream().filter(AlarmChange.ACTIVE::describes).toList();
    }

    static List<AlarmChanged> raised(Replay replay, AlarmKind kind) {
        return raised(replay).stream()
                .filter(alarm -> alarm.getKind().equals(kind.label()))
                .toList();
    }
}
