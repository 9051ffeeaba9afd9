package org.linepack.schemas;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.events.AlarmChanged;
import org.linepack.events.ContractResult;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.Carryover;
import org.linepack.model.Carryover.StandingAlarm;
import org.linepack.model.InitialState;
import org.linepack.model.contract.Nomination;

/** Reads from a replay's events the state that it hands to the next day. */
final class DayEnd {
    private DayEnd() {}

    static InitialState of(IntervalResult last, List<AlarmChanged> alarms) {
        PowerResult grid = last.getPower();
        Map<Integer, Double> supplyKgPerS = byIndex(last.getPipeline().getSupplyKgPerS(), supplier -> true);
        supplyKgPerS.replaceAll((supplier, kgPerS) -> Math.max(0, kgPerS));
        List<ContractResult> contracts = grid.getContracts();
        return new InitialState(
                Map.of(),
                byIndex(grid.getUnitMw(), unit -> true),
                Optional.ofNullable(last.getPipeline().getEnd()).map(PlanEvents::gasState),
                supplyKgPerS,
                byIndex(grid.getHoursOn(), unit -> grid.getHoursOn().get(unit) != 0),
                byIndex(grid.getStoredMwh(), battery -> true),
                byIndex(grid.getTankMwh(), unit -> !grid.getUnitFuel().get(unit).isEmpty()),
                new Carryover(
                        positive(grid.getTrippedMinutes()),
                        positive(grid.getBackupMinutes()),
                        byIndex(
                                contracts.stream()
                                        .map(ContractResult::getGasDayKg)
                                        .toList(),
                                contract -> true),
                        byIndex(contracts.stream().map(DayEnd::nominations).toList(), contract -> true),
                        standing(alarms)));
    }

    private static List<Nomination> nominations(ContractResult contract) {
        return contract.getNominations().stream()
                .map(one -> new Nomination(instant(one.getFrom()), one.getCycle(), one.getKgPerS()))
                .toList();
    }

    /** Those that were active until the run ended them. */
    private static List<StandingAlarm> standing(List<AlarmChanged> alarms) {
        Map<String, AlarmChanged> latest = new LinkedHashMap<>();
        alarms.stream()
                .filter(alarm -> !AlarmChange.ENDED.describes(alarm))
                .forEach(alarm -> latest.put(alarm.getId(), alarm));
        return latest.values().stream()
                .filter(AlarmChanged::getActive)
                .map(alarm -> new StandingAlarm(
                        AlarmKind.labelled(alarm.getKind()),
                        alarm.getElement(),
                        alarm.getMessage(),
                        alarm.getValue(),
                        instant(alarm.getRaisedTime()),
                        alarm.getAcknowledged(),
                        !alarm.getSuppressedBy().isEmpty(),
                        alarm.getShelved() ? Optional.of(instant(alarm.getShelvedUntil())) : Optional.empty(),
                        Priority.valueOf(alarm.getPriority().toUpperCase(Locale.ROOT))))
                .toList();
    }

    private static Instant instant(String iso) {
        return OffsetDateTime.parse(iso).toInstant();
    }

    private static Map<Integer, Double> positive(List<Double> values) {
        return byIndex(values, i -> values.get(i) > 0);
    }

    private static <V> Map<Integer, V> byIndex(List<V> values, IntPredicate kept) {
        Map<Integer, V> map = new HashMap<>();
        IntStream.range(0, values.size()).filter(kept).forEach(i -> map.put(i, values.get(i)));
        return map;
    }
}
