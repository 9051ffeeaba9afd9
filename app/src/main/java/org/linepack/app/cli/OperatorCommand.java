package org.linepack.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.PlanProgress;
import org.linepack.app.terminal.Terminal;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.kafka.transport.OperatorPlanner;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One operator's planner, which plans a day with the other's across a broker and writes its own half. */
abstract class OperatorCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    OutOption out = new OutOption();

    @Option(
            names = "--run-id",
            paramLabel = "ID",
            description = "The id by which the two planners find each other (default: the day's start).")
    @Nullable
    String runId;

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    /** Checks what can be checked with no broker, and returns the part of the case that is this operator's. */
    abstract Case own(Case day);

    abstract Plan plan(OperatorPlanner operators, KafkaTransport transport, PlanListener listener);

    /** Only the grid's planner has one, since it leads. */
    Optional<Duration> timeLimit() {
        return Optional.empty();
    }

    @Override
    final int run(Terminal terminal) throws IOException {
        KafkaSettings settings = kafka.ofService();
        Case day = own(input.read(terminal));
        OperatorPlanner operators = new OperatorPlanner(day, Optional.ofNullable(runId));
        try (ResultFolder folder = out.open(day.name());
                KafkaTransport transport = KafkaTransport.open(settings)) {
            Plan half;
            try (PlanProgress progress = new PlanProgress(day.name(), timeLimit(), terminal)) {
                half = plan(operators, transport, progress);
            }
            terminal.say(
                    "This is the " + spec.name() + "'s half. The costs of the two halves add up to the whole plan's.");
            PlanCommand.finish(new PlannedDay(day, half, false), folder, terminal);
            return ExitStatus.DONE;
        }
    }

    @Command(name = "power-planner", description = "Plan the grid's half of a day with a gas-planner, and end.")
    static final class Grid extends OperatorCommand {
        @Option(
                names = "--method",
                paramLabel = "METHOD",
                converter = PlanOptions.Methods.class,
                description = "How the two come to one plan: iv-admm (default) or admm.")
        Method method = Method.IV_ADMM;

        @Mixin
        TimeLimitOption timeLimit = new TimeLimitOption();

        @Override
        Optional<Duration> timeLimit() {
            return timeLimit.value();
        }

        @Override
        Case own(Case day) {
            if (method == Method.CENTRAL) {
                throw new InputException("--method", "central needs both networks in one process; use iv-admm or admm");
            }
            return OperatorPlanner.gridOf(day);
        }

        @Override
        Plan plan(OperatorPlanner operators, KafkaTransport transport, PlanListener listener) {
            return operators.planGrid(transport, new PlannerChoice(method, timeLimit()), listener);
        }
    }

    @Command(name = "gas-planner", description = "Plan the pipeline's half of a day with a power-planner, and end.")
    static final class Pipeline extends OperatorCommand {
        @Override
        Case own(Case day) {
            return OperatorPlanner.pipelineOf(day);
        }

        @Override
        Plan plan(OperatorPlanner operators, KafkaTransport transport, PlanListener listener) {
            return operators.planPipeline(transport, listener);
        }
    }
}
