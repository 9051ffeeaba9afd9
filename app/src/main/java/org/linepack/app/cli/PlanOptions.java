package org.linepack.app.cli;

import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.app.terminal.PlanProgress;
import org.linepack.app.terminal.Terminal;
import org.linepack.dayahead.Method;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.Transport;
import org.linepack.model.Case;
import org.linepack.model.plan.ClearedSchedule;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a day is planned. */
final class PlanOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            converter = Methods.class,
            completionCandidates = Methods.class,
            description = "How the two networks come to one plan: iv-admm (default), admm or central.")
    Method method = Method.IV_ADMM;

    @Option(names = "--hindsight", description = "Plan with the actual series instead of the forecast.")
    boolean hindsight;

    @Mixin
    TimeLimitOption timeLimit = new TimeLimitOption();

    DayRunner runner(Transport transport, Optional<ClearedSchedule> cleared) {
        return new DayRunner(transport, new PlannerChoice(method, timeLimit.value()), hindsight, cleared);
    }

    PlanProgress progress(Case day, Terminal terminal) {
        return new PlanProgress(day.name(), timeLimit.value(), terminal);
    }

    /** Plans in this process, and shows the progress. */
    PlannedDay plan(Case day, Optional<ClearedSchedule> cleared, Terminal terminal) {
        try (PlanProgress progress = progress(day, terminal)) {
            return runner(new QueueTransport(), cleared).plan(day, progress);
        }
    }

    /** The methods by their labels. */
    static final class Methods implements ITypeConverter<Method>, Iterable<String> {
        @Override
        public Method convert(String text) {
            return Stream.of(Method.values())
                    .filter(method -> method.label().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is not one of " + String.join(", ", this)));
        }

        @Override
        public Iterator<String> iterator() {
            return Stream.of(Method.values()).map(Method::label).iterator();
        }
    }
}
