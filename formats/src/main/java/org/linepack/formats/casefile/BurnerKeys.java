package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;
import static org.linepack.formats.keys.ValueType.Range.whole;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.util.List;
import java.util.Optional;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Offtake;

/** The keys of what burns gas, whether it stands among the grid's units or the pipeline's offtakes. */
final class BurnerKeys {
    static final KeySet<FuelCurve> FUEL = new KeySet<>();
    static final Key<Number> PER_MWH =
            FUEL.key("fuelKgPerMwh", POSITIVE, FuelCurve::kgPerMwh).means("Gas burned for each MWh.");
    private static final Key<Number> NO_LOAD = FUEL.sparse("fuelNoLoadKgPerH", NOT_NEGATIVE, 0, FuelCurve::noLoadKgPerH)
            .means("Gas burned whenever it produces at all (%s).");
    private static final Key<Number> QUADRATIC = FUEL.sparse(
                    "fuelQuadraticKgPerMw2h", NOT_NEGATIVE, 0, FuelCurve::quadraticKgPerMw2h)
            .means("Gas burned each hour for each MW squared (%s).");

    static final Key<String> JUNCTION = Key.of("junction", TEXT, "The junction that fuels it.");
    static final KeySet<Offtake> BURNER = new KeySet<Offtake>()
            .naming(JUNCTION, Offtake::junction, ElementKeys::junctionId)
            .including(FUEL, offtake -> Optional.of(offtake.fuel()));
    private static final Key<Number> PRIORITY = BURNER.key(
                    "priority", whole(-1_000_000, 1_000_000), 0, Offtake::priority)
            .means("On one junction, the lowest is cut first (%s).");
    static final Key<Number> MIN_INLET_BAR = BURNER.key("minInletBar", NOT_NEGATIVE, 0, Offtake::minInletBar)
            .means("The pressure below which it takes no fuel (its junction's minBar).");

    static final KeySet<Offtake> OFFTAKE = new KeySet<Offtake>().including(BURNER, Optional::of);
    static final Key<Number> CAPACITY_MW =
            OFFTAKE.key("capacityMw", NOT_NEGATIVE, Offtake::capacityMw).means("The unit's greatest output.");

    static {
        OFFTAKE.writeTogether(offtake -> List.of(JUNCTION, CAPACITY_MW));
    }

    private BurnerKeys() {}

    static boolean burnsGas(CaseSection unit) {
        return BURNER.keys().keySet().stream().anyMatch(unit::has);
    }

    static FuelCurve fuel(CaseSection unit) {
        return new FuelCurve(unit.number(NO_LOAD), unit.number(PER_MWH), unit.number(QUADRATIC));
    }

    static Offtake offtake(CaseSection keys, double capacityMw, ElementIds junctions) {
        int at = keys.index(JUNCTION, junctions);
        return new Offtake(keys.id(), at, capacityMw, fuel(keys), keys.whole(PRIORITY), keys.number(MIN_INLET_BAR));
    }
}
