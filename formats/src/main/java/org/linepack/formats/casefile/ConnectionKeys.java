package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;
import static org.linepack.formats.keys.ValueType.Range.RATIO;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;

import java.util.OptionalDouble;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Resistor;
import org.linepack.model.gas.Valve;

/** The keys of what joins two junctions: pipes, compressors, regulators, valves and resistors. */
public final class ConnectionKeys {
    static final KeySet<Pipe> PIPE = ElementKeys.betweenJunctions(Pipe::from, Pipe::to);
    public static final Key<Number> LENGTH_KM =
            PIPE.key("lengthKm", POSITIVE, Pipe::lengthKm).means("Its length.");
    public static final Key<Number> DIAMETER_M =
            PIPE.key("diameterM", POSITIVE, Pipe::diameterM).means("Its inner diameter.");
    public static final Key<Number> FRICTION =
            PIPE.key("friction", POSITIVE, Pipe::friction).means("The Darcy friction factor.");

    static final KeySet<Compressor> COMPRESSOR = ElementKeys.betweenJunctions(Compressor::from, Compressor::to);
    public static final Key<Number> MAX_RATIO = COMPRESSOR
            .key("maxRatio", RATIO, Compressor::maxRatio)
            .means("The greatest ratio of outlet to inlet pressure (its ratio).");
    public static final Key<Number> FIXED_RATIO =
            COMPRESSOR.optionalNumber("ratio", RATIO, Compressor::ratio).means("Fixes the ratio.");

    static final KeySet<Regulator> REGULATOR = ElementKeys.betweenJunctions(Regulator::from, Regulator::to);
    static final Key<Number> OUTLET_BAR = REGULATOR
            .optionalNumber("pressureBar", POSITIVE, Regulator::pressureBar)
            .means("Fixes its outlet pressure.");

    static final KeySet<Valve> VALVE = ElementKeys.betweenJunctions(Valve::from, Valve::to);
    public static final Key<Boolean> OPEN =
            VALVE.key("open", SWITCH, true, Valve::open).means("Whether it is open (%s).");

    static final KeySet<Resistor> RESISTOR = ElementKeys.betweenJunctions(Resistor::from, Resistor::to);
    public static final Key<Number> DRAG_FACTOR = RESISTOR.key("dragFactor", NOT_NEGATIVE, 0, Resistor::dragFactor)
            .means("The loss in units of the dynamic pressure (%s).");
    public static final Key<Number> BORE_M = RESISTOR.key("diameterM", NOT_NEGATIVE, 0, Resistor::diameterM)
            .means("The bore that the drag factor refers to.");
    public static final Key<Number> LOSS_BAR = RESISTOR.key("lossBar", NOT_NEGATIVE, 0, Resistor::lossBar)
            .means("A fixed loss in the direction of flow (%s).");

    static {
        ElementKeys.switchable(PIPE, Pipe::on);
        ElementKeys.switchable(COMPRESSOR, Compressor::on);
    }

    private final ElementIds junctions;
    private final double diameterScale;

    ConnectionKeys(ElementIds junctions, double diameterScale) {
        this.junctions = junctions;
        this.diameterScale = diameterScale;
    }

    Pipe pipe(CaseSection keys) {
        ElementKeys.Ends ends = ElementKeys.ends(keys, junctions);
        double lengthKm = keys.number(LENGTH_KM);
        double diameterM = keys.number(DIAMETER_M) * diameterScale;
        return new Pipe(
                keys.id(),
                ends.from(),
                ends.to(),
                lengthKm,
                diameterM,
                keys.number(FRICTION),
                keys.flag(ElementKeys.ON));
    }

    Compressor compressor(CaseSection keys) {
        ElementKeys.Ends ends = ElementKeys.ends(keys, junctions);
        OptionalDouble ratio = keys.optional(FIXED_RATIO);
        double maxRatio = ratio.isPresent() ? keys.number(MAX_RATIO, ratio.getAsDouble()) : keys.number(MAX_RATIO);
        keys.requireOrder(FIXED_RATIO, ratio.orElse(1), MAX_RATIO, maxRatio);
        return new Compressor(keys.id(), ends.from(), ends.to(), maxRatio, ratio, keys.flag(ElementKeys.ON));
    }

    Regulator regulator(CaseSection keys) {
        ElementKeys.Ends ends = ElementKeys.ends(keys, junctions);
        return new Regulator(keys.id(), ends.from(), ends.to(), keys.optional(OUTLET_BAR));
    }

    Valve valve(CaseSection keys) {
        ElementKeys.Ends ends = ElementKeys.ends(keys, junctions);
        return new Valve(keys.id(), ends.from(), ends.to(), keys.flag(OPEN));
    }

    Resistor resistor(CaseSection keys) {
        ElementKeys.Ends ends = ElementKeys.ends(keys, junctions);
        double drag = keys.number(DRAG_FACTOR);
        double diameterM = keys.number(BORE_M) * diameterScale;
        if (drag > 0 && diameterM == 0) {
            keys.error("has a dragFactor, so it needs a diameterM above 0");
        }
        return new Resistor(keys.id(), ends.from(), ends.to(), drag, diameterM, keys.number(LOSS_BAR));
    }
}
