package org.linepack.console.web;

import static org.linepack.console.web.ApiJson.rounded;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linepack.events.IntervalResult;
import org.linepack.events.TestedRemedy;
import org.linepack.events.Warning;
import org.linepack.model.Case;
import org.linepack.schemas.RemedyText;

/** The API's {@code Warning}: the cuts that are expected, and what was found to help. */
record WarningView(List<Cut> cuts, @Nullable Remedy remedy) {
    /** One unit's expected cut. */
    record Cut(String unit, int from, double mw, double chancePercent, String chance) {}

    /** The latest search's result, which may have no orders. */
    record Remedy(String advice, int testedIn, double costUsd, List<OrderView> orders) {}

    static @Nullable WarningView of(Case day, IntervalResult result) {
        Warning warning = result.getWarning();
        if (warning == null) {
            return null;
        }
        TestedRemedy remedy = warning.getRemedy();
        return new WarningView(
                warning.getCuts().stream()
                        .map(cut -> new Cut(
                                day.power().units().get(cut.getUnit()).id(),
                                cut.getFrom(),
                                rounded(cut.getMw()),
                                cut.getChancePercent(),
                                RemedyText.chance(cut.getChancePercent())))
                        .toList(),
                remedy == null
                        ? null
                        : new Remedy(
                                new RemedyText(day).advice(remedy, result.getInterval()),
                                remedy.getTestedIn(),
                                rounded(remedy.getCostUsd()),
                                OrderView.of(remedy.getOrders())));
    }
}
