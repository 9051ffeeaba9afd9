package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;

import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.text.Messages;
import org.linepack.model.power.Battery;

/** The keys of a battery. */
final class BatteryKeys {
    static final KeySet<Battery> BATTERY = ElementKeys.atBus(Battery::bus);
    private static final Key<Number> MAX_MW =
            BATTERY.key("maxMw", NOT_NEGATIVE, Battery::maxMw).means("The most that it charges or discharges.");
    private static final Key<Number> CAPACITY =
            BATTERY.key("capacityMwh", NOT_NEGATIVE, Battery::capacityMwh).means("The most that it stores.");
    private static final Key<Number> ROUND_TRIP = BATTERY.key(
                    "roundTripPercent", POSITIVE.upTo(100), 85, Battery::roundTripPercent)
            .means("The share of a charge that it gives back, with the same loss each way (%s).");
    private static final Key<Number> INITIAL = BATTERY.key("initialMwh", NOT_NEGATIVE, Battery::initialMwh)
            .means("What it stores before the day. The plan ends with no less (half its capacity).");
    private static final Key<Number> MIN_MWH =
            BATTERY.key("minMwh", NOT_NEGATIVE, 0, Battery::minMwh).means("The least that it stores (%s).");
    private static final Key<Number> COST = BATTERY.key("costPerMwh", NOT_NEGATIVE, 0, Battery::costUsdPerMwh)
            .means("The $ for each MWh that it discharges (%s).");

    private BatteryKeys() {}

    static Battery read(CaseSection battery, ElementIds buses) {
        double capacityMwh = battery.number(CAPACITY);
        double minMwh = battery.number(MIN_MWH);
        double initialMwh = battery.number(INITIAL, Math.max(minMwh, capacityMwh / 2));
        battery.requireOrder(MIN_MWH, minMwh, CAPACITY, capacityMwh);
        if (battery.has(INITIAL)) {
            battery.requireOrder(MIN_MWH, minMwh, INITIAL, initialMwh);
            battery.requireOrder(INITIAL, initialMwh, CAPACITY, capacityMwh);
        }
        double roundTrip = battery.number(ROUND_TRIP);
        if (roundTrip <= 1) {
            battery.at(ROUND_TRIP)
                    .error("is a percentage, but " + Messages.number(roundTrip) + " looks like a fraction; write "
                            + Messages.number(100 * roundTrip));
        }
        return new Battery(
                battery.id(),
                battery.index(ElementKeys.BUS, buses),
                battery.number(MAX_MW),
                capacityMwh,
                roundTrip,
                initialMwh,
                minMwh,
                battery.number(COST));
    }
}
