package org.linepack.app.cli;

import java.io.IOException;
import java.util.Optional;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.DeliverabilityText;
import org.linepack.app.text.PlanText;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Deliverability;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code linepack deliverability}. */
@Command(
        name = "deliverability",
        description = "Test whether the pipeline and the lines can deliver every ramp award of a plan.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  linepack deliverability examples/six-bus --require-deliverable 99",
            "  linepack deliverability examples/six-bus --schedule cleared.csv",
            "  linepack deliverability examples/six-bus --plan results/plan --set frp.deployMinutes=60"
        })
final class DeliverabilityCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    SavedPlanOption plan = new SavedPlanOption();

    @Mixin
    OutOption out = new OutOption();

    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Mixin
    PlanOptions planning = new PlanOptions();

    @Mixin
    DeliverabilityGate awardGate = new DeliverabilityGate();

    @Mixin
    ShedGate shedGate = new ShedGate();

    @Override
    int run(Terminal terminal) throws IOException {
        Case day = input.read(terminal);
        if (day.power().isEmpty()) {
            throw new InputException(input.path.toString(), "has no grid, and so no awards to test");
        }
        Optional<ClearedSchedule> cleared = schedule.read(day, terminal);
        Optional<PlannedDay> saved = plan.read(day, planning, out, day.name(), terminal);
        try (ResultFolder folder = out.open(day.name())) {
            PlannedDay planned = saved.orElseGet(() -> planning.plan(day, cleared, terminal));
            DayRunner.requireSound(planned);
            Deliverability tested = AwardTester.test(planned.asPlanned(), planned.plan());
            planned.write(folder.files(), tested);
            folder.commit();
            PlanText.lines(planned).forEach(terminal::say);
            DeliverabilityText.lines(day, tested).forEach(terminal::say);
            terminal.say(CliText.results(folder.path()));
            boolean awardsPass = awardGate.passes(tested, day, terminal);
            boolean shedPasses = shedGate.passes(
                    "the plan sheds", planned.plan().summary().energy().shedMwh(), terminal);
            return ExitStatus.ifMet(awardsPass && shedPasses);
        }
    }
}
