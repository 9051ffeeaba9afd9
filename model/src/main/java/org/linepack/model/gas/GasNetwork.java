package org.linepack.model.gas;

import java.util.List;
import java.util.Optional;
import org.linepack.model.contract.Contract;

/**
 * The pipeline. The operating values here are defaults; read the ones in force from {@code Conditions}.
 *
 * @param offtakes the gas-fired units, in the grid's order, as far as the pipeline's operator knows them
 * @param contracts the terms on which units get their gas; a case with no junctions may have them too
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
        GasSettings settings,
        List<Contract> contracts) {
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
        contracts = List.copyOf(contracts);
    }

    /** A pipeline with no contracts. */
    public GasNetwork(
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
        this(
                junctions,
                pipes,
                compressors,
                regulators,
                valves,
                resistors,
                suppliers,
                demands,
                offtakes,
                settings,
                List.of());
    }

    /** The contract under which a unit gets its gas, if it has one. */
    public Optional<Contract> contractOf(String unit) {
        return contracts.stream()
                .filter(contract -> contract.units().contains(unit))
                .findFirst();
    }

    public GasNetwork withContracts(List<Contract> newContracts) {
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
                settings,
                newContracts);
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
                newSettings,
                contracts);
    }
}
