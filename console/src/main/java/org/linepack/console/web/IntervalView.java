package org.linepack.console.web;

import static org.linepack.console.web.ApiJson.rounded;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.events.ContractResult;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineProjection;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.schemas.RemedyText;

/** The API's {@code Interval}: a result, with the limits and the outages that were in force. */
record IntervalView(
        int interval,
        String time,
        boolean estimated,
        double demandMw,
        double shedMw,
        double shedForFuelMw,
        List<@Nullable Double> unitMw,
        List<@Nullable Double> fuelDeliveredKgPerS,
        List<@Nullable Double> fuelCutKgPerS,
        List<@Nullable Double> availableMw,
        List<@Nullable Double> renewableMw,
        List<@Nullable Double> lineMw,
        List<@Nullable Double> lineLimitMw,
        List<@Nullable Double> junctionBar,
        List<@Nullable Double> minBar,
        List<@Nullable Double> maxBar,
        List<@Nullable Double> supplyKgPerS,
        double linepackKg,
        List<List<@Nullable Double>> projectedBar,
        List<Disturbances.Switch> out,
        List<@Nullable Double> batteryMw,
        List<@Nullable Double> storedMwh,
        List<Boolean> unitOn,
        List<Boolean> unitStarting,
        List<String> unitFuel,
        List<@Nullable Double> tankMwh,
        List<@Nullable Double> priceUsdPerMwh,
        List<Take> contracts,
        List<@Nullable Double> busShedMw,
        @Nullable Double cutChancePercent,
        String cutChance,
        @Nullable WarningView warning,
        List<OrderView> standingOrders) {
    /** What a gas contract gave. */
    record Take(
            String cycle,
            double nominatedKgPerS,
            double scheduledKgPerS,
            double takenKgPerS,
            double refusedKgPerS,
            double overrunKg,
            double gasDayKg) {
        static Take of(ContractResult result) {
            return new Take(
                    result.getCycle(),
                    rounded(result.getNominatedKgPerS()),
                    rounded(result.getScheduledKgPerS()),
                    rounded(result.getTakenKgPerS()),
                    rounded(result.getRefusedKgPerS()),
                    rounded(result.getOverrunKg()),
                    rounded(result.getGasDayKg()));
        }
    }

    static IntervalView of(
            Case day, IntervalResult result, Conditions now, List<Disturbances.Switch> out, StandingOrders standing) {
        PowerResult power = result.getPower();
        PipelineResult pipeline = result.getPipeline();
        List<List<Double>> projectedBar = Optional.ofNullable(result.getProjection())
                .map(PipelineProjection::getJunctionBar)
                .orElse(List.of());
        return new IntervalView(
                result.getInterval(),
                result.getTime(),
                result.getEstimated(),
                rounded(power.getDemandMw()),
                rounded(power.getShedMw()),
                rounded(power.getShedForFuelMw()),
                rounded(power.getUnitMw()),
                rounded(power.getFuelDeliveredKgPerS()),
                rounded(power.getFuelCutKgPerS()),
                rounded(power.getAvailableMw()),
                rounded(power.getRenewableMw()),
                rounded(power.getLineMw()),
                rounded(power.getLineLimitMw()),
                rounded(pipeline.getJunctionBar()),
                rounded(now.all(Quantity.JUNCTION_MIN_BAR)),
                rounded(now.all(Quantity.JUNCTION_MAX_BAR)),
                rounded(pipeline.getSupplyKgPerS()),
                rounded(pipeline.getLinepackKg()),
                projectedBar.stream().map(ApiJson::rounded).toList(),
                out,
                rounded(power.getBatteryMw()),
                rounded(power.getStoredMwh()),
                power.getUnitOn(),
                power.getUnitStarting(),
                power.getUnitFuel(),
                rounded(power.getTankMwh()),
                rounded(power.getPriceUsdPerMwh()),
                power.getContracts().stream().map(Take::of).toList(),
                rounded(power.getBusShedMw()),
                result.getCutChancePercent(),
                Optional.ofNullable(result.getCutChancePercent())
                        .map(RemedyText::chance)
                        .orElse(""),
                WarningView.of(day, result),
                OrderView.of(standing.orders()));
    }
}
