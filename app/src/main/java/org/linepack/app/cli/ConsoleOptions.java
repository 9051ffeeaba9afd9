package org.linepack.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.api.Linepack;
import org.linepack.app.serve.BackgroundPlan;
import org.linepack.app.serve.FinishedRuns;
import org.linepack.app.terminal.PlanProgress;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.PlanText;
import org.linepack.console.feed.AlarmFeeds;
import org.linepack.console.web.ConsoleBackend;
import org.linepack.console.web.ConsoleServer;
import org.linepack.console.web.WebSettings;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.engine.transport.Transport;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.ClearedSchedule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that {@code serve} and {@code service console} share, and the console that they govern. */
final class ConsoleOptions {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "CASE",
            description = "The case to start runs of. With none, the console shows the runs that others start.")
    @Nullable
    Path path;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a key of the case. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the result files of each run that finishes to DIR/RUN (default: write none).")
    @Nullable
    Path out;

    @Mixin
    SavedPlanOption savedPlan = new SavedPlanOption();

    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Mixin
    TimeLimitOption timeLimit = new TimeLimitOption();

    @Mixin
    WebOptions web = new WebOptions();

    /** Serves until the process or this thread is told to end. */
    int serve(KafkaSettings broker, AlarmFeedOptions feeds, Terminal terminal) throws InterruptedException {
        WebSettings settings = web.settings();
        feeds.check(broker);
        Optional<Case> day = readCase(terminal);
        Optional<ClearedSchedule> cleared = day.flatMap(offered -> schedule.read(offered, terminal));
        Optional<BackgroundPlan.Source> saved = day.flatMap(offered -> Optional.ofNullable(savedPlan.path)
                .map(plan -> BackgroundPlan.Source.of(readPlan(plan, offered, terminal))));
        Optional<Path> folder = Optional.ofNullable(out).map(FinishedRuns::checked);
        settings.requireFreePort();
        try (KafkaTransport kafka = KafkaTransport.open(broker);
                BackgroundPlan plan = new BackgroundPlan(
                        saved.or(() -> day.map(offered -> planning(offered, cleared, kafka, terminal))),
                        terminal::note);
                FinishedRuns saving = new FinishedRuns(kafka.log(), plan.offer(), folder, terminal::note);
                AlarmFeeds receivers = feeds.receivers(kafka, terminal);
                ConsoleServer server = ConsoleServer.start(
                        kafka.vertx(),
                        settings,
                        new ConsoleBackend(
                                kafka.log(),
                                kafka.control(),
                                kafka::isHealthy,
                                plan.offer(),
                                saving::report,
                                ReplayServices.TRIALS))) {
            saving.start();
            receivers.follow(kafka.log());
            if (!settings.address().isLoopbackAddress() && settings.tls().isEmpty()) {
                terminal.note("warning: without --tls-cert, the token crosses the network in the clear");
            }
            terminal.say("The console is at " + server.address());
            return new HealthOption()
                    .watch(kafka, "Kafka is at " + kafka.address() + ". Ctrl-C stops the console.", terminal);
        }
    }

    /** Refuses a saved plan as {@code replay} does, before anything has been started. */
    private PlannedDay readPlan(Path saved, Case day, Terminal terminal) {
        if (timeLimit.value().isPresent()) {
            throw new InputException("--time-limit", "is for planning, and --plan takes the place of that");
        }
        PlannedDay planned = PlannedDay.read(saved, day, terminal::warn);
        DayRunner.requireSound(planned);
        PlanText.lines(planned).forEach(terminal::say);
        return planned;
    }

    /** Other lines are printed meanwhile, so the progress is a log even on a terminal. */
    private BackgroundPlan.Source planning(
            Case day, Optional<ClearedSchedule> cleared, Transport transport, Terminal terminal) {
        Terminal log = new Terminal(terminal.out(), terminal.err(), false);
        DayRunner runner =
                new DayRunner(transport, new PlannerChoice(Method.IV_ADMM, timeLimit.value()), false, cleared);
        return new BackgroundPlan.Source(day, timeLimit.value(), page -> {
            try (PlanProgress progress = new PlanProgress(day.name(), timeLimit.value(), log)) {
                PlannedDay planned = runner.plan(day, new BothListeners(progress, page));
                PlanText.lines(planned).forEach(terminal::say);
                return planned;
            }
        });
    }

    private record BothListeners(PlanListener first, PlanListener second) implements PlanListener {
        @Override
        public void iteration(AdmmIteration step) {
            first.iteration(step);
            second.iteration(step);
        }

        @Override
        public void stage(String what) {
            first.stage(what);
            second.stage(what);
        }
    }

    private Optional<Case> readCase(Terminal terminal) {
        if (path == null) {
            if (!overrides.isEmpty()) {
                throw new InputException("--set", "there is no case to change; name one");
            }
            if (savedPlan.path != null) {
                throw new InputException("--plan", "a plan needs its case; name one");
            }
            schedule.refuseWithoutCase();
            return Optional.empty();
        }
        return Optional.of(Linepack.read(path, overrides, terminal::warn));
    }
}
