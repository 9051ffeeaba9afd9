package org.linepack.app.cli;

import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.DeliverabilityText;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Lets a script fail on awards that cannot be delivered. */
final class DeliverabilityGate {
    @Option(
            names = "--require-deliverable",
            paramLabel = "PERCENT",
            converter = Percent.class,
            description = "Exit with 3 unless at least this much of every ramp award can be delivered.")
    @Nullable
    Double leastPercent;

    /** Says so if the limit is missed. */
    boolean passes(Deliverability tested, Case day, Terminal terminal) {
        if (leastPercent == null || tested.worstPercent() >= leastPercent) {
            return true;
        }
        terminal.error("--require-deliverable is " + CliText.plain(leastPercent) + ", and the worst award is "
                + DeliverabilityText.describe(day, tested.worst().orElseThrow()));
        return false;
    }

    static final class Percent implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (text.matches("(\\d+\\.?\\d*|\\.\\d+)%?")) {
                double percent = Double.parseDouble(text.replace("%", ""));
                if (percent <= 100) {
                    return percent;
                }
            }
            throw new TypeConversionException("'" + text + "' is not a percentage from 0 to 100");
        }
    }
}
