package org.linepack.model;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.linepack.model.gas.GasState;

/**
 * What is known of the state before interval 0. The planner chooses whatever is missing.
 *
 * @param pressureBar measured pressures by junction index
 * @param unitMw measured outputs by unit index
 * @param pipeline the whole pipeline as the day before left it, which wins over measured pressures
 * @param supplyKgPerS the suppliers' flows by supplier index, from which their first change counts
 */
public record InitialState(
        Map<Integer, Double> pressureBar,
        Map<Integer, Double> unitMw,
        Optional<GasState> pipeline,
        Map<Integer, Double> supplyKgPerS) {
    public static final InitialState UNKNOWN = new InitialState(Map.of(), Map.of(), Optional.empty());

    public InitialState {
        pressureBar = Collections.unmodifiableMap(new TreeMap<>(pressureBar));
        unitMw = Collections.unmodifiableMap(new TreeMap<>(unitMw));
        supplyKgPerS = Collections.unmodifiableMap(new TreeMap<>(supplyKgPerS));
    }

    /** A state in which no supplier's flow is known. */
    public InitialState(Map<Integer, Double> pressureBar, Map<Integer, Double> unitMw, Optional<GasState> pipeline) {
        this(pressureBar, unitMw, pipeline, Map.of());
    }
}
