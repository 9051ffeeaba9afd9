package org.linepack.app.cli;

import java.io.IOException;
import java.util.Optional;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.PlanText;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.model.Case;
import org.linepack.model.plan.ClearedSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code linepack plan}. */
@Command(
        name = "plan",
        description = {"Plan a day, and save the plan.", "A bare MATPOWER file is a case of one interval."},
        footerHeading = "%nExample:%n",
        footer = "  linepack plan examples/six-bus --method central --out results/plan")
final class PlanCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    OutOption out = new OutOption();

    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Mixin
    PlanOptions planning = new PlanOptions();

    @Mixin
    ShedGate shedGate = new ShedGate();

    @Override
    int run(Terminal terminal) throws IOException {
        Case day = input.read(terminal);
        Optional<ClearedSchedule> cleared = schedule.read(day, terminal);
        try (ResultFolder folder = out.open(day.name())) {
            PlannedDay planned = planning.plan(day, cleared, terminal);
            finish(planned, folder, terminal);
            double shedMwh = planned.plan().summary().energy().shedMwh();
            return ExitStatus.ifMet(shedGate.passes("the plan sheds", shedMwh, terminal));
        }
    }

    /** Writes a plan that goes no further. One that is not sound is written too, to be looked into, and then refused. */
    static void finish(PlannedDay planned, ResultFolder folder, Terminal terminal) throws IOException {
        planned.write(folder.files());
        folder.commit();
        PlanText.lines(planned).forEach(terminal::say);
        terminal.say(CliText.results(folder.path()));
        DayRunner.requireSound(planned);
    }
}
