package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.LIMIT;
import static org.linepack.report.ChartTrace.Style.LINE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.events.ContractResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.contract.Contract;
import org.linepack.report.Panel.Chart;
import org.linepack.report.ReportContents.Section;
import org.linepack.schemas.ContractResults;

/** Each gas contract's scheduled rate, beside what its units took. */
final class ContractPanels {
    /** The others are in {@code nominations.csv}. */
    private static final int MOST_CHARTS = 6;

    private ContractPanels() {}

    /** The results are by interval and contract. Those that refused or overran most come first. */
    static void add(Case day, List<List<ContractResult>> results, ReportContents contents) {
        IntStream.range(0, results.get(0).size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -ContractResults.sum(
                        results, c, one -> one.getRefusedKgPerS() + one.getOverrunKg() / Horizon.INTERVAL_SECONDS)))
                .limit(MOST_CHARTS)
                .forEach(c -> contents.add(
                        Section.CONTRACTS,
                        chart(
                                day.gas().contracts().get(c),
                                results.stream().map(all -> all.get(c)).toList())));
    }

    private static Chart chart(Contract contract, List<ContractResult> results) {
        Function<ToDoubleFunction<ContractResult>, Values> series =
                figure -> Values.of(results.size(), t -> figure.applyAsDouble(results.get(t)));
        List<ChartTrace> traces = new ArrayList<>();
        traces.add(LINE.of("Taken", Palette.line(0), series.apply(ContractResult::getTakenKgPerS)));
        traces.add(LIMIT.of("Scheduled", Palette.INK, series.apply(ContractResult::getScheduledKgPerS)));
        if (series.apply(ContractResult::getRefusedKgPerS).max() > 0) {
            traces.add(DASHED.of(
                    "Asked for", Palette.line(1), series.apply(one -> one.getTakenKgPerS() + one.getRefusedKgPerS())));
        }
        double overrunUsd = series.apply(ContractResult::getOverrunCostUsd).sum();
        String note = (contract.firm() ? "Firm" : "Interruptible") + " gas for " + ReportText.list(contract.units(), 4)
                + ", up to "
                + ReportText.number(contract.hourlyPercent()) + "% of the scheduled rate."
                + (overrunUsd > 0 ? " Overruns cost " + ReportText.quantity(overrunUsd, "$") + "." : "");
        return Chart.overTime("Contract " + contract.id(), note, "kg/s", traces);
    }
}
