package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * A supplier, a compressor or a regulator, as something whose set point can be moved or whose limit can be lifted.
 *
 * @param name such as {@code supplier S2}
 * @param junction the one whose pressure it holds
 * @param fixedBy the signal with which a case takes the set point out of the plan's hands
 * @param limits absent for a regulator
 */
record PipelineControl(String name, int junction, Signal fixedBy, Optional<Limits> limits) {

    /** More than lies between any two working pressures. */
    private static final double UNLIMITED_RATIO = 100;

    /**
     * What bounds the gas that a control gives.
     *
     * @param unlimited a value of {@code most} that never binds
     */
    record Limits(Signal on, Signal most, double unlimited, Optional<Signal> least) {
        Optional<Signal> against(Direction direction) {
            return direction == Direction.UP ? Optional.of(most) : least;
        }

        /** The values that take them away in a direction. */
        Map<Signal, Double> lifted(Direction direction) {
            return direction == Direction.UP
                    ? Map.of(most, unlimited, on, 1.0)
                    : least.map(signal -> Map.of(signal, 0.0)).orElse(Map.of());
        }
    }

    static List<PipelineControl> suppliers(GasNetwork network) {
        List<PipelineControl> all = new ArrayList<>();
        for (int s = 0; s < network.suppliers().size(); s++) {
            all.add(new PipelineControl(
                    "supplier " + network.suppliers().get(s).id(),
                    network.suppliers().get(s).junction(),
                    new Signal(Quantity.SUPPLIER_PRESSURE_BAR, s),
                    Optional.of(new Limits(
                            new Signal(Quantity.SUPPLIER_ON, s),
                            new Signal(Quantity.SUPPLIER_MAX_KG_PER_S, s),
                            Double.POSITIVE_INFINITY,
                            Optional.of(new Signal(Quantity.SUPPLIER_MIN_KG_PER_S, s))))));
        }
        return all;
    }

    static List<PipelineControl> compressors(GasNetwork network) {
        List<PipelineControl> all = new ArrayList<>();
        for (int c = 0; c < network.compressors().size(); c++) {
            all.add(new PipelineControl(
                    "compressor " + network.compressors().get(c).id(),
                    network.compressors().get(c).to(),
                    new Signal(Quantity.COMPRESSOR_RATIO, c),
                    Optional.of(new Limits(
                            new Signal(Quantity.COMPRESSOR_ON, c),
                            new Signal(Quantity.COMPRESSOR_MAX_RATIO, c),
                            UNLIMITED_RATIO,
                            Optional.empty()))));
        }
        return all;
    }

    /** The suppliers, the compressors and then the regulators. */
    static List<PipelineControl> all(GasNetwork network) {
        List<PipelineControl> all = new ArrayList<>(suppliers(network));
        all.addAll(compressors(network));
        for (int r = 0; r < network.regulators().size(); r++) {
            all.add(new PipelineControl(
                    "regulator " + network.regulators().get(r).id(),
                    network.regulators().get(r).to(),
                    new Signal(Quantity.REGULATOR_PRESSURE_BAR, r),
                    Optional.empty()));
        }
        return all;
    }

    /** Whether the case fixes it by a pressure, and not by a ratio. */
    boolean isFixedInBar() {
        return fixedBy.quantity() != Quantity.COMPRESSOR_RATIO;
    }

    boolean isEverFixed(List<Conditions> conditions) {
        return conditions.stream().anyMatch(now -> now.get(fixedBy) > 0);
    }

    /** The pressure that it aims for. Under a fixed ratio, that is what the plan has at its outlet. */
    double setBar(GasPlan plan, Conditions now, int interval) {
        return isFixedInBar() && now.get(fixedBy) > 0
                ? now.get(fixedBy)
                : plan.junctionBar().get(interval, junction);
    }

    /** As far as its junction's limits let a set point move. With no lowest pressure, that is to half. */
    double furthestBar(Direction direction, double setBar, Conditions now) {
        return direction == Direction.UP
                ? Math.max(setBar, now.maxBar(junction))
                : Math.min(setBar, Math.max(setBar / 2, now.minBar(junction)));
    }
}
