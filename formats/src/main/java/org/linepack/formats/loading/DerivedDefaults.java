package org.linepack.formats.loading;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.casefile.GridKeys;
import org.linepack.formats.casefile.PipelineKeys;
import org.linepack.formats.casefile.SettingsKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** The defaults that come from other keys, and that {@code --set} on those keys would otherwise move unseen. */
public final class DerivedDefaults {
    private DerivedDefaults() {}

    /**
     * The highest supplier price before any {@code --set} on the suppliers, or empty if there is no such override. The
     * units' costs were written for that price, and asking what cheaper gas would do does not rewrite them.
     *
     * @param written the case's keys with the overrides
     */
    public static OptionalDouble filedContractPrice(CaseSource source, KeyTree.Keys written) {
        KeyTree.Keys filedSuppliers = source.keys().under(CaseKeys.GAS).under(PipelineKeys.SUPPLIERS);
        KeyTree.Keys gas = written.under(CaseKeys.GAS);
        if (gas.under(PipelineKeys.SUPPLIERS).entries().equals(filedSuppliers.entries())
                && !(gas.get(PipelineKeys.SUPPLIERS) instanceof KeyTree.Removed)) {
            return OptionalDouble.empty();
        }
        KeyTree.Keys filed = new KeyTree.Keys(new LinkedHashMap<>(gas.entries()), gas.place())
                .put(PipelineKeys.SUPPLIERS, filedSuppliers);
        return withNetworkFile(filed, source.folder())
                .map(PipelineKeys::highestPrice)
                .orElse(OptionalDouble.empty());
    }

    /** Whatever is wrong with these keys is either reported when the case is read, or mended by an override. */
    private static Optional<CaseSection> withNetworkFile(KeyTree.Keys gas, Path folder) {
        ProblemLog unheard = new ProblemLog();
        return unheard.attempt(() -> {
            KeyTree.Keys tree =
                    NetworkFiles.beneath(new KeyTree.Keys(gas.place()).put(CaseKeys.GAS, gas), folder, unheard);
            return CaseSection.checked(tree, CaseKeys.CASE, unheard).at(CaseKeys.GAS);
        });
    }

    public static void warn(CaseSection root, Case day) {
        warnOfContractPrice(root.at(CaseKeys.GAS), day);
        warnOfShortfallCost(root, day);
    }

    private static void warnOfContractPrice(CaseSection gas, Case day) {
        if (gas.has(PipelineKeys.CONTRACT_PRICE) || day.gas().offtakes().isEmpty()) {
            return;
        }
        double contractUsdPerKg = day.gas().settings().contractUsdPerKg();
        var prices = day.forecast().over(day.horizon()).stream()
                .flatMapToDouble(
                        now -> DoubleStream.of(now.all(Quantity.SUPPLIER_PRICE).toArray()))
                .summaryStatistics();
        if (prices.getCount() > 0 && (prices.getMin() != contractUsdPerKg || prices.getMax() != contractUsdPerKg)) {
            String range = Messages.number(prices.getMin())
                    + (prices.getMax() > prices.getMin() ? " to " + Messages.number(prices.getMax()) : "");
            gas.at(PipelineKeys.CONTRACT_PRICE)
                    .warn("is not given, and the suppliers ask " + range + " $/kg; the units' costs are taken to"
                            + " include fuel at " + Messages.number(contractUsdPerKg)
                            + " $/kg, the highest price that the case's own keys give a supplier");
        }
    }

    /** This one must follow, or a lower shedCost would have load shed to keep ramp in reserve. */
    private static void warnOfShortfallCost(CaseSection root, Case day) {
        CaseSection shedCost = root.at(CaseKeys.POWER).at(GridKeys.SHED_COST);
        boolean requiresRamp = day.settings().frp().percentOfPeakPerHour() > 0
                || day.settings().frp().percentile().isPresent()
                || day.forecast().series().containsKey(Signal.FRP_UP)
                || day.forecast().series().containsKey(Signal.FRP_DOWN);
        if (requiresRamp
                && root.at(CaseKeys.POWER).has(GridKeys.SHED_COST)
                && shedCost.place().startsWith(CaseSection.OPTION)
                && !root.at(CaseKeys.FRP).has(SettingsKeys.SHORTFALL_COST)) {
            shedCost.warn("also moves frp.shortfallCost, which is a quarter of it unless the case gives one");
        }
    }
}
