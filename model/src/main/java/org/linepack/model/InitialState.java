package org.linepack.model;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.linepack.model.gas.GasState;

/**
 * What is known of the state before interval 0. The planner chooses whatever is missing.
 *
 * @param pressureBar measured pressures by junction index
 * @param unitMw measured outputs by unit index
 * @param pipeline the whole pipeline as the day before left it, which wins over measured pressures
 * @param supplyKgPerS the suppliers' flows by supplier index, from which their first change counts
 * @param hoursOn by unit index, how long a committed unit has run; negative if it has been off
 * @param storedMwh by battery index, in place of its {@code initialMwh}
 * @param tankMwh by unit index, what is left of its backup fuel, in place of a full tank
 * @param carried trips, fuels in use, nominations and alarms
 */
public record InitialState(
        Map<Integer, Double> pressureBar,
        Map<Integer, Double> unitMw,
        Optional<GasState> pipeline,
        Map<Integer, Double> supplyKgPerS,
        Map<Integer, Double> hoursOn,
        Map<Integer, Double> storedMwh,
        Map<Integer, Double> tankMwh,
        Carryover carried) {
    public static final InitialState UNKNOWN = new InitialState(Map.of(), Map.of(), Optional.empty());

    public InitialState {
        pressureBar = Collections.unmodifiableMap(new TreeMap<>(pressureBar));
        unitMw = Collections.unmodifiableMap(new TreeMap<>(unitMw));
        supplyKgPerS = Collections.unmodifiableMap(new TreeMap<>(supplyKgPerS));
        hoursOn = Collections.unmodifiableMap(new TreeMap<>(hoursOn));
        storedMwh = Collections.unmodifiableMap(new TreeMap<>(storedMwh));
        tankMwh = Collections.unmodifiableMap(new TreeMap<>(tankMwh));
    }

    /** A state in which nothing is under way. */
    public InitialState(
            Map<Integer, Double> pressureBar,
            Map<Integer, Double> unitMw,
            Optional<GasState> pipeline,
            Map<Integer, Double> supplyKgPerS,
            Map<Integer, Double> hoursOn,
            Map<Integer, Double> storedMwh,
            Map<Integer, Double> tankMwh) {
        this(pressureBar, unitMw, pipeline, supplyKgPerS, hoursOn, storedMwh, tankMwh, Carryover.NONE);
    }

    /** A state that says nothing of commitment, batteries or tanks. */
    public InitialState(
            Map<Integer, Double> pressureBar,
            Map<Integer, Double> unitMw,
            Optional<GasState> pipeline,
            Map<Integer, Double> supplyKgPerS) {
        this(pressureBar, unitMw, pipeline, supplyKgPerS, Map.of(), Map.of(), Map.of());
    }

    /** A state in which no supplier's flow is known. */
    public InitialState(Map<Integer, Double> pressureBar, Map<Integer, Double> unitMw, Optional<GasState> pipeline) {
        this(pressureBar, unitMw, pipeline, Map.of());
    }

    /** A unit's {@link #hoursOn}. One of which only the output is known has been on, or off, for ever. */
    public OptionalDouble hoursOnOf(int unit) {
        Double hours = hoursOn.get(unit);
        Double mw = unitMw.get(unit);
        if (hours != null) {
            return OptionalDouble.of(hours);
        }
        return mw == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(mw != 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }

    public InitialState withUnitMw(Map<Integer, Double> newUnitMw) {
        return new InitialState(pressureBar, newUnitMw, pipeline, supplyKgPerS, hoursOn, storedMwh, tankMwh, carried);
    }

    public InitialState withCarried(Carryover newCarried) {
        return new InitialState(pressureBar, unitMw, pipeline, supplyKgPerS, hoursOn, storedMwh, tankMwh, newCarried);
    }
}
