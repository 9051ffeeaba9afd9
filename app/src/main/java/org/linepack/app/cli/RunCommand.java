package org.linepack.app.cli;

import java.io.IOException;
import java.util.Optional;
import org.linepack.app.terminal.PlanProgress;
import org.linepack.app.terminal.Terminal;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.model.Case;
import org.linepack.model.plan.ClearedSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code linepack run}. */
@Command(
        name = "run",
        description = "Plan a day, publish the plan on Kafka, and replay what really happened.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  linepack run examples/six-bus",
            "  linepack run examples/six-bus --set gas.diameterScale=1.2 --require-shed-below 1"
        })
final class RunCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    OutOption out = new OutOption();

    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Mixin
    PlanOptions planning = new PlanOptions();

    @Mixin
    ReplayOptions replaying = new ReplayOptions();

    @Override
    int run(Terminal terminal) throws IOException {
        Case day = input.read(terminal);
        Optional<ClearedSchedule> cleared = schedule.read(day, terminal);
        RunOptions options = replaying.check(day, terminal);
        try (ResultFolder folder = out.open(day.name());
                Transport transport = replaying.open()) {
            DayRunner runner = planning.runner(transport, cleared);
            PlannedDay planned;
            try (PlanProgress progress = planning.progress(day, terminal)) {
                planned = runner.plan(day, progress);
            }
            if (!planned.isSound()) {
                PlanCommand.finish(planned, folder, terminal);
            }
            return replaying.replay(runner, planned, options, folder, terminal);
        }
    }
}
