package org.linepack.model.gas;

import java.util.List;

/**
 * The pipeline. The operating values here are defaults; read the ones in force from {@code Conditions}.
 *
 * @param offtakes the gas-fired units, in the grid's order, as far as the pipeline's operator knows them
 */
public record GasNetwork(
        List<Junction> junctions,
        List<Pipe> pipes,
        List<Compressor> compressors,
        List<Regulator> regulators,
        List<Valve> valves,
        List<Resistor> resistors,
        List<Supplier> suppliers,
        List<Demand> demands,
        List<Offtake> offtakes,
        GasSettings settings) {
    public static final GasNetwork EMPTY = new GasNetwork(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            GasSettings.DEFAULTS);

    public GasNetwork {
        junctions = List.copyOf(junctions);
        pipes = List.copyOf(pipes);
        compressors = List.copyOf(compressors);
        regulators = List.copyOf(regulators);
        valves = List.copyOf(valves);
        resistors = List.copyOf(resistors);
        suppliers = List.copyOf(suppliers);
        demands = List.copyOf(demands);
        offtakes = List.copyOf(offtakes);
    }

    public boolean isEmpty() {
        return junctions.isEmpty();
    }

    public GasNetwork withSettings(GasSettings newSettings) {
        return new GasNetwork(
                junctions,
                pipes,
                compressors,
                regulators,
                valves,
                resistors,
                suppliers,
                demands,
                offtakes,
                newSettings);
    }
}
