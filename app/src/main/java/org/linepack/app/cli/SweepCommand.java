package org.linepack.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.linepack.app.terminal.Progress;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.SweepText;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.SweepMeasure;
import org.linepack.engine.results.SweepRun;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.sweep.Sweeper;
import org.linepack.engine.sweep.SweptKey;
import org.linepack.engine.transport.Transport;
import org.linepack.model.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code linepack sweep}. */
@Command(
        name = "sweep",
        description = "Run a case once for each value of a key, and compare the runs in a table.",
        footerHeading = "%nExample:%n",
        footer = "  linepack sweep examples/six-bus --vary frp.percentOfPeakPerHour=0,10,20,30,40,50,60")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SweepCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B,C",
            required = true,
            description = "Any key of the case, and its values.")
    String vary;

    @Mixin
    OutOption out = new OutOption();

    @Mixin
    PlanOptions planning = new PlanOptions();

    @Mixin
    ShedGate shedGate = new ShedGate();

    @Mixin
    BatchOptions batch = new BatchOptions();

    @Override
    int run(Terminal terminal) throws IOException, InterruptedException {
        SweptKey variation = SweptKey.parse(vary);
        List<Case> cases = input.readEach(variation, terminal);
        try (ResultFolder folder = out.open(cases.get(0).name() + "-sweep")) {
            List<SweepRun> runs = sweep(variation, cases, folder, terminal);
            if (runs.stream().allMatch(SweepRun::failed)) {
                return status(variation, runs, terminal);
            }
            folder.commit();
            SweepText.table(variation, runs).forEach(terminal::say);
            terminal.say(CliText.results(folder.path()));
            return status(variation, runs, terminal);
        }
    }

    private List<SweepRun> sweep(SweptKey variation, List<Case> cases, ResultFolder folder, Terminal terminal)
            throws IOException, InterruptedException {
        AtomicInteger done = new AtomicInteger();
        try (Transport transport = batch.open();
                OrderedPool workers = batch.workers(transport);
                Progress progress = terminal.progress("Sweeping", cases.size())) {
            transport.awaitReady();
            return new Sweeper(planning.runner(transport, Optional.empty()), workers, variation)
                    .run(
                            cases,
                            folder.files(),
                            run -> progress.at(done.incrementAndGet(), variation.key() + "=" + run.value()),
                            what -> progress.at(done.get(), what));
        }
    }

    private int status(SweptKey variation, List<SweepRun> runs, Terminal terminal) {
        boolean passes = true;
        for (SweepRun run : runs) {
            String setting = variation.key() + "=" + run.value();
            if (run.failed()) {
                terminal.error(setting + ": " + run.failure());
            } else {
                passes &= shedGate.passes(setting + " sheds", run.get(SweepMeasure.SHED), terminal);
            }
        }
        return runs.stream().anyMatch(SweepRun::failed) ? ExitStatus.FAILED : ExitStatus.ifMet(passes);
    }
}
