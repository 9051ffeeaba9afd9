package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.dayahead.Method;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.savedplan.SavedPlan;
import org.linepack.engine.study.StudyDesign;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.formats.text.Messages;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code linepack replay}. */
@Command(
        name = "replay",
        description = "Replay a saved plan against what really happened, or against a scenario.",
        footerHeading = "%nExample:%n",
        footer = "  linepack replay examples/six-bus --plan results/plan --set replay.gasControl=flow")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            required = true,
            description = "The results of an earlier plan or run.")
    Path plan;

    @Mixin
    OutOption out = new OutOption();

    @Option(names = "--hindsight", description = "Require a plan that was made with --hindsight.")
    boolean hindsight;

    @Option(
            names = "--day",
            paramLabel = "N",
            converter = NumberRanges.Several.class,
            description = "The day of a study that the plan is for (default: 1).")
    int number = 1;

    @Option(
            names = "--scenario",
            paramLabel = "N",
            converter = NumberRanges.Count.class,
            description = "Replay this scenario of a study instead of the actual series.")
    int scenario;

    @Option(
            names = "--lose",
            paramLabel = "ID",
            description = "Take out this supplier, compressor, pipe, line or unit, as a contingency does. Repeatable.")
    List<String> lost = new ArrayList<>();

    @Option(names = "--at", paramLabel = "HH:MM", description = "When it is lost (default: at the start).")
    @Nullable
    String time;

    @Mixin
    ScenarioOptions drawing = new ScenarioOptions();

    @Mixin
    ReplayOptions replaying = new ReplayOptions();

    @Override
    int run(Terminal terminal) throws IOException {
        PlannedDay planned = withLosses(read(terminal));
        DayRunner.requireSound(planned);
        String name = planned.day().name()
                + (number > 1 ? "-day-" + number : "")
                + (scenario > 0 ? "-scenario-" + scenario : "")
                + (lost.isEmpty() ? "" : "-without-" + String.join("-", lost));
        out.refuseToReplaceThePlansOwnResults(name, plan);
        RunOptions options = replaying.check(planned.day(), terminal);
        try (ResultFolder folder = out.open(name);
                Transport transport = replaying.open()) {
            return replaying.replay(
                    new DayRunner(transport, PlannerChoice.by(Method.IV_ADMM), planned.hindsight()),
                    planned,
                    options,
                    folder,
                    terminal);
        }
    }

    private PlannedDay withLosses(PlannedDay saved) {
        if (lost.isEmpty()) {
            if (time != null) {
                throw new InputException("--at", "there is nothing to lose; name it with --lose");
            }
            return saved;
        }
        List<Contingency> losses =
                LossChoice.of(saved.day(), Stream.ofNullable(time).toList(), "--lose", lost);
        if (losses.size() > lost.size()) {
            throw new InputException(
                    "--lose",
                    "elements of two kinds have that id; put the kind first, as in "
                            + Messages.quote(losses.get(0).name()));
        }
        // A plan that was made with hindsight knew the actual series, but not of this loss.
        Case day = saved.asPlanned();
        for (Contingency loss : losses) {
            day = loss.applyTo(day);
        }
        return new PlannedDay(day, saved.plan(), false);
    }

    private PlannedDay read(Terminal terminal) {
        StudyDesign chain = new StudyDesign(input.readDays(number, terminal), number, scenario, drawing.draws());
        Case day = chain.day(number, number == 1 ? chain.first().initial() : SavedPlan.devicesBefore(plan));
        PlannedDay saved = PlannedDay.read(plan, day, terminal::warn);
        if (hindsight && !saved.hindsight()) {
            throw new InputException(
                    "--hindsight", "the plan in " + plan + " was made without it; use 'run --hindsight'");
        }
        if (scenario == 0) {
            return saved;
        }
        if (saved.hindsight()) {
            throw new InputException(
                    "--scenario", "needs a plan that was made from the forecast, not with --hindsight");
        }
        return new PlannedDay(chain.scenariosOf(number, day).draw(scenario), saved.plan(), false);
    }
}
