package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.LIMIT;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.text.Messages;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.contract.Contract;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.gas.Offtake;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/** The keys of a gas contract. */
final class ContractKeys {
    static final KeySet<Contract> CONTRACT = new KeySet<>();
    private static final Key<?> UNITS = CONTRACT.key("units", new ListOf<>(TEXT).or(TEXT), Contract::units)
            .means("The gas-fired units that share it.");
    private static final Key<Number> MAX_PER_DAY = CONTRACT.key(
                    "maxKgPerDay", LIMIT, Double.POSITIVE_INFINITY, Contract::maxKgPerDay)
            .means("The most in a gas day (%s).");
    private static final Key<Number> HOURLY = CONTRACT.key(
                    "hourlyPercent", ANY.from(100).upTo(10_000), 104, Contract::hourlyPercent)
            .means("The most that its units take at any time, as a share of the scheduled rate (%s).");
    private static final Key<Boolean> FIRM = CONTRACT.key("firm", SWITCH, true, Contract::firm)
            .means("False for interruptible gas, which the pipeline cuts first (%s).");
    private static final Key<Number> OVERRUN = CONTRACT.optionalNumber(
                    "overrunCostPerKg", LIMIT, Contract::overrunUsdPerKg)
            .means("The $/kg charged beyond its limits (none: they are hard).");

    static {
        CONTRACT.including(CalendarKeys.CALENDAR, contract -> Optional.of(contract.calendar()));
    }

    private final ElementIds units;
    private final Set<String> gasFired = new HashSet<>();
    private final Map<String, String> contractOfUnit = new HashMap<>();
    private final ZoneId zone;

    /** A gas operator's case has offtakes in place of units. */
    ContractKeys(PowerNetwork power, List<Offtake> offtakes, ZoneId zone) {
        this.zone = zone;
        units = new ElementIds(
                "unit",
                Stream.concat(
                                power.units().stream().map(Unit::id),
                                offtakes.stream().map(Offtake::id))
                        .toList());
        power.units().stream().filter(Unit::isGasFired).forEach(unit -> gasFired.add(unit.id()));
        offtakes.forEach(offtake -> gasFired.add(offtake.id()));
    }

    Contract read(CaseSection contract) {
        CaseSection listed = contract.required(UNITS);
        if (contract.has(UNITS) && listed.items().isEmpty()) {
            listed.error("must name at least one unit");
        }
        double overrunUsdPerKg = contract.number(OVERRUN, Double.POSITIVE_INFINITY);
        return new Contract(
                contract.id(),
                listed.items().stream()
                        .filter(unit -> claim(unit, contract.id()))
                        .map(CaseSection::text)
                        .toList(),
                contract.number(MAX_PER_DAY),
                contract.number(HOURLY),
                contract.flag(FIRM),
                Double.isFinite(overrunUsdPerKg) ? OptionalDouble.of(overrunUsdPerKg) : OptionalDouble.empty(),
                CalendarKeys.read(contract, zone));
    }

    private boolean claim(CaseSection unit, String contract) {
        if (unit.text().isEmpty() || units.find(unit.text(), unit) < 0) {
            return false;
        }
        String other = contractOfUnit.putIfAbsent(unit.text(), contract);
        String names = "names the unit " + Messages.quote(unit.text());
        if (other != null) {
            unit.error(names
                    + (other.equals(contract)
                            ? " twice"
                            : ", which is in the contract " + Messages.quote(other) + " too"));
        } else if (!gasFired.contains(unit.text())) {
            unit.error(names + ", which burns no gas; it has no fuelKgPerMwh");
        }
        return other == null && gasFired.contains(unit.text());
    }

    /** Slips that leave a valid case, such as tonnes for kilograms. */
    static void warn(CaseSection gas, Case day) {
        for (ContractDay terms : ContractDay.all(day)) {
            double hourKg =
                    3600 * terms.burnKgPerS(u -> day.power().units().get(u).maxMw());
            double mostKg = terms.contract().maxKgPerDay();
            if (mostKg > 0 && mostKg < hourKg / 10) {
                gas.at(PipelineKeys.CONTRACTS)
                        .at(terms.contract().id())
                        .at(MAX_PER_DAY)
                        .warn("is less than its units burn in six minutes; it is in kg");
            }
            Signal share = new Signal(Quantity.CONTRACT_SHARE_PERCENT, terms.index());
            if (isFraction(day.forecast(), share, day.horizon()) || isFraction(day.actual(), share, day.horizon())) {
                gas.at(PipelineKeys.CONTRACTS)
                        .at(terms.contract().id())
                        .warn("is curtailed to 1% or less; its sharePercent is 100 for all of its gas, not 1");
            }
        }
    }

    /** A spreadsheet stores 60% as 0.6. */
    private static boolean isFraction(Timeline series, Signal share, Horizon horizon) {
        return IntStream.range(0, horizon.intervals())
                .mapToDouble(t -> series.value(share, horizon.instant(t)))
                .anyMatch(percent -> percent > 0 && percent <= 1);
    }
}
