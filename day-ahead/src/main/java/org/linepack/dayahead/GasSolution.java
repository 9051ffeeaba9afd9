package org.linepack.dayahead;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linepack.dayahead.Tightening.Worst;
import org.linepack.gas.Cell;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.GasPlan;

/**
 * One solution of the pipeline's problem.
 *
 * @param mw the outputs that it fuels, laid out as {@link GasSide}'s tables are
 * @param worst the plan's least tight cell
 * @param tight whether every trajectory's friction is its flow's own
 */
record GasSolution(GasDay day, Table mw, Flows flows, Table priceUsdPerKg, Worst worst, boolean tight) {
    GasPlan plan() {
        int junctions = day.network().junctions().size();
        return new GasPlan(
                day.initial().orElseGet(() -> flows.state(0)),
                Table.of(day.intervals(), junctions, flows.nodeBar()::get),
                flows.supplyKgPerS(),
                fuelKgPerS(),
                priceUsdPerKg,
                Values.of(day.intervals(), t -> day.grid().linepackKg(flows.state(t))));
    }

    GasSolution withPrices(Table usdPerKg) {
        return new GasSolution(day, mw, flows, usdPerKg, worst, tight);
    }

    Envelopes envelopes(int holdIntervals) {
        return new Envelopes(day, plan(), flows, mw, holdIntervals);
    }

    double boughtUsd() {
        Table supply = flows.supplyKgPerS();
        return Table.of(
                                day.intervals(),
                                supply.elements(),
                                (t, s) -> supply.get(t, s) * day.at(t).supplierUsdPerKg(s))
                        .sum()
                * Horizon.INTERVAL_SECONDS;
    }

    /** Gas bought, less the fuel that units' costs already pay for. */
    double costUsd() {
        return boughtUsd() - fuelKg() * day.network().settings().contractUsdPerKg();
    }

    double fuelKg() {
        return fuelKgPerS().sum() * Horizon.INTERVAL_SECONDS;
    }

    /** The paper's tightness ratio: the mean of log₁₀ of the ratio of the eigenvalues of [[p̄, f], [f, g/K]]. */
    double tightnessMean() {
        List<Cell> cells = day.grid().cells();
        return IntStream.range(0, cells.size())
                .filter(c -> cells.get(c).resistance() > 0)
                .boxed()
                .flatMapToDouble(c -> IntStream.range(0, day.intervals()).mapToDouble(t -> tightness(t, c)))
                .average()
                .orElse(-Math.log10(Math.ulp(1.0)));
    }

    /** Says where friction is furthest from the truth. */
    String slack() {
        return String.format(
                Locale.ROOT,
                "the planned friction in %s at %s is %.3f bar from its flow's",
                day.grid().cells().get(worst.cell()).element(),
                day.horizon().clock(worst.interval()),
                worst.bar());
    }

    private double tightness(int t, int c) {
        Cell cell = day.grid().cells().get(c);
        double p = flows.meanBar(t, cell);
        double f = flows.cellKgPerS().get(t, c);
        double lifted = flows.frictionBar().get(t, c) / cell.resistance();
        double larger = (p + lifted) / 2 + Math.hypot((p - lifted) / 2, f);
        double smaller = Math.abs(p * lifted - f * f) / larger;
        return -Math.log10(Math.max(smaller / larger, Math.ulp(1.0)));
    }

    private Table fuelKgPerS() {
        return new Table(IntStream.range(0, day.intervals())
                .mapToObj(t -> day.fuelKgPerS(o -> Math.max(0, mw.get(t, o))))
                .toList());
    }
}
