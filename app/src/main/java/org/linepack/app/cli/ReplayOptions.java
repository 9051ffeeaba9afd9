package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Progress;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.DeliverabilityText;
import org.linepack.app.text.PlanText;
import org.linepack.app.text.ReplayText;
import org.linepack.console.feed.AlarmFeeds;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.ActionsFile;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.events.IntervalResult;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code replay} share, and the replay that they govern. */
final class ReplayOptions {
    @Mixin
    ShedGate shedGate = new ShedGate();

    @Mixin
    DeliverabilityGate awardGate = new DeliverabilityGate();

    @Option(
            names = "--actions",
            paramLabel = "FILE",
            description = "Give the operators' orders of an earlier run's actions.csv, each at its time.")
    @Nullable
    Path actions;

    @ArgGroup(validate = false, heading = "%nThe feed of measurements:%n")
    PaceOptions pace = new PaceOptions();

    @ArgGroup(validate = false, heading = "%nKafka, which is embedded unless --kafka says otherwise:%n")
    KafkaOptions kafka = new KafkaOptions();

    @ArgGroup(validate = false, heading = "%nAlarms for other consoles:%n")
    AlarmFeedOptions feeds = new AlarmFeedOptions();

    /** Checks the options, so call it before the long work. */
    RunOptions check(Case day, Terminal terminal) {
        feeds.check(kafka.settings("embedded"));
        return actions == null
                ? pace.options(day)
                : pace.options(day).withOrders(ActionsFile.read(actions, day, terminal::warn));
    }

    /** Returns at once, so that the broker starts while the caller plans. */
    Transport open() {
        return KafkaTransport.openOrQueue(kafka.settings("embedded"));
    }

    /** Replays a sound plan, commits the results, says what happened, and returns the exit status. */
    int replay(DayRunner runner, PlannedDay planned, RunOptions options, ResultFolder folder, Terminal terminal)
            throws IOException {
        ReplayedDay replayed = replay(runner, planned, options, terminal);
        replayed.write(folder.files());
        folder.commit();
        PlanText.lines(planned).forEach(terminal::say);
        if (!replayed.awards().awards().isEmpty()) {
            DeliverabilityText.lines(planned.day(), replayed.awards()).forEach(terminal::say);
        }
        ReplayText.lines(replayed).forEach(terminal::say);
        terminal.say(CliText.results(folder.path()));
        boolean awardsPass = awardGate.passes(replayed.awards(), planned.day(), terminal);
        boolean shedPasses =
                shedGate.passes("the replay sheds", replayed.replay().totals().shedMwh(), terminal);
        return ExitStatus.ifMet(awardsPass && shedPasses);
    }

    private ReplayedDay replay(DayRunner runner, PlannedDay planned, RunOptions options, Terminal terminal) {
        Horizon horizon = planned.day().horizon();
        pace.announce(options, runner.transport(), terminal);
        try (AlarmFeeds receivers = feeds.receivers(runner.transport(), terminal);
                Progress progress = terminal.progress("Replaying", horizon.intervals())) {
            return runner.replay(
                    planned,
                    options.withAlarmListener(receivers.listenTo(options.run())),
                    result -> progress.at(result.getInterval() + 1L, state(horizon, result)));
        }
    }

    private static String state(Horizon horizon, IntervalResult result) {
        long shedMw = Math.round(result.getPower().getShedMw());
        return horizon.clock(result.getInterval()) + (shedMw > 0 ? ", shedding " + shedMw + " MW" : "");
    }
}
