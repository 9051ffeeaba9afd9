package org.linepack.app.cli;

import java.io.IOException;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.GasText;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PipelineOnlyDay;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code linepack gas}. */
@Command(
        name = "gas",
        description = {
            "Simulate the pipeline alone, under the case's pressures, ratios and demands.",
            "It starts from a steady state, or from initial.pressureBar. Gas-fired units draw no fuel."
        },
        footerHeading = "%nExample:%n",
        footer = "  linepack gas examples/six-bus --set gas.suppliers.S1.pressureBar=38")
final class GasCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    OutOption out = new OutOption();

    @Option(
            names = "--allow-heat-cuts",
            description = "Write the results even if the pipeline cannot carry the firm heat that is forecast.")
    boolean allowHeatCuts;

    @Override
    int run(Terminal terminal) throws IOException {
        Case day = input.read(terminal);
        if (day.gas().isEmpty()) {
            throw new InputException(input.path.toString(), "has no pipeline to simulate; describe one under 'gas'");
        }
        try (ResultFolder folder = out.open(day.name())) {
            GasText.assumptions(day).forEach(terminal::note);
            PipelineOnlyDay simulated = PipelineOnlyDay.of(day);
            if (!allowHeatCuts && simulated.cutsHeat()) {
                requireForecastHeat(day);
            }
            simulated.write(folder.files());
            folder.commit();
            GasText.lines(simulated).forEach(terminal::say);
            terminal.say(CliText.results(folder.path()));
            return ExitStatus.DONE;
        }
    }

    /** As in a run, heat that is lost to a surprise is a result, and heat that could never be carried is a failure. */
    private static void requireForecastHeat(Case day) {
        PipelineOnlyDay expected = PipelineOnlyDay.of(day.withSeries(day.forecast(), day.forecast()));
        if (expected.cutsHeat()) {
            throw new RunFailedException("the pipeline cannot carry the firm heat: " + GasText.firstHeatCut(expected)
                    + ". Add --allow-heat-cuts to see the whole day.");
        }
    }
}
