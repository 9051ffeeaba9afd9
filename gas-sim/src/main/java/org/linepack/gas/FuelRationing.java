package org.linepack.gas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.gas.StepResult.Failed;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Offtake;

/**
 * Decides the fuel of one interval. It lowers the units' allowances until a trial delivers all of them in full and no
 * unit takes gas from firm heat, or interruptible gas from a firm unit, and answers with that trial. So asking again for the answer gives the same answer.
 */
final class FuelRationing {
    /** A unit affects a junction if stopping it raises the pressure, or lessens the heat cut, by this much. */
    private static final double MEASURABLE_BAR = 1e-3;

    private static final double MEASURABLE_KG_PER_S = 1e-3;

    /** Protecting heat or holding a flow through substeps cuts at most this share of the units' fuel too much. */
    private static final double RESOLUTION = 1e-5;

    /** Rounds after which a cut that spans substeps is rounded up rather than refined. */
    private static final int PATIENT_ROUNDS = 100;

    /** Units that close at one pressure of one junction. */
    private record Inlet(int junction, double lowestBar) {}

    /** By junction, what some firm load lacks in a trial. */
    private interface Lack extends Function<Stepped, Map<Integer, Double>> {
        default double kgPerS(Stepped stepped, int junction) {
            return apply(stepped).getOrDefault(junction, 0.0);
        }
    }

    private final GasNetwork network;
    private final Withdrawals loads;
    private final GasInputs inputs;
    private final int substeps;
    private final Function<FuelAllowance, StepResult> trial;
    private final int offtakes;
    private final Map<Integer, FuelCut> latestCuts = new TreeMap<>();
    private FuelAllowance allowance;
    private int round;

    FuelRationing(
            GasNetwork network,
            Withdrawals loads,
            GasInputs inputs,
            int substeps,
            Function<FuelAllowance, StepResult> trial) {
        this.network = network;
        this.loads = loads;
        this.inputs = inputs;
        this.substeps = substeps;
        this.trial = trial;
        allowance = new FuelAllowance(inputs.fuelKgPerS());
        offtakes = network.offtakes().size();
    }

    StepResult settle() {
        int junction = 0;
        for (round = 0; round < 2 * PATIENT_ROUNDS + network.demands().size(); round++) {
            StepResult result = trial.apply(allowance);
            if (!(result instanceof Stepped stepped)) {
                return result;
            }
            if (!stepped.cuts().isEmpty()) {
                junction = stepped.cuts().get(0).junction();
                if (!protect(stepped, true)) {
                    holdInletPressures(stepped);
                }
            } else if (stepped.heatCutKgPerS().sum() == 0 || !protect(stepped, false)) {
                return round == 0 ? stepped : stepped.withCuts(List.copyOf(latestCuts.values()));
            }
        }
        return new Failed("junction " + network.junctions().get(junction).id(), "the fuel cuts do not settle");
    }

    private void holdInletPressures(Stepped lenient) {
        Map<Inlet, List<Integer>> starved = new LinkedHashMap<>();
        lenient.cuts().forEach(cut -> starved.put(inletOf(cut.offtake()), new ArrayList<>()));
        List<Integer> all = new ArrayList<>();
        for (int o = 0; o < offtakes; o++) {
            List<Integer> units = starved.get(inletOf(o));
            if (units != null && allowance.kgPerS(o) > 0) {
                units.add(o);
                all.add(o);
            }
        }
        Stepped held = trial.apply(allowance.strictFor(all)) instanceof Stepped strict ? strict : lenient;
        starved.forEach((inlet, units) -> {
            double meanKgPerS = Math.max(shortfallKgPerS(held, units), 0);
            // A mean over substeps understates the cut that a steady flow needs; no substep lacks more than this.
            double enoughKgPerS = substeps * meanKgPerS;
            double askedKgPerS =
                    units.stream().mapToDouble(inputs.fuelKgPerS()::get).sum();
            boolean finish = round >= PATIENT_ROUNDS || enoughKgPerS < RESOLUTION * askedKgPerS;
            cut(finish ? enoughKgPerS : meanKgPerS, units, inlet.junction(), false);
        });
    }

    private double shortfallKgPerS(Stepped stepped, List<Integer> units) {
        return units.stream()
                .mapToDouble(o -> allowance.kgPerS(o) - stepped.fuelKgPerS().get(o))
                .sum();
    }

    /**
     * Of the units that must give way, cuts those that affect the junction that lacks most and has any. Returns whether
     * there was one.
     *
     * @param forFirmFuel whether interruptible units give way to firm ones, or else all units to heat
     */
    private boolean protect(Stepped stepped, boolean forFirmFuel) {
        Lack lack = forFirmFuel ? this::firmFuelCutsKgPerS : this::heatCutsKgPerS;
        IntPredicate givesWay = o -> !(forFirmFuel && loads.isFirm(o));
        Map<Integer, Double> cuts = lack.apply(stepped);
        List<Integer> worstFirst = cuts.keySet().stream()
                .sorted((a, b) -> Double.compare(cuts.getOrDefault(b, 0.0), cuts.getOrDefault(a, 0.0)))
                .toList();
        Map<Integer, StepResult> stopped = new HashMap<>();
        for (int junction : worstFirst) {
            List<Integer> units = IntStream.range(0, offtakes)
                    .filter(o -> givesWay.test(o) && allowance.kgPerS(o) > Withdrawals.NEGLIGIBLE_KG_PER_S)
                    .filter(o -> helps(
                            lack,
                            stopped.computeIfAbsent(o, unit -> trial.apply(allowance.without(unit))),
                            stepped,
                            junction))
                    .boxed()
                    .toList();
            if (!units.isEmpty()) {
                cut(leastCutKgPerS(lack, units, junction), units, junction, forFirmFuel);
                return true;
            }
        }
        return false;
    }

    private boolean helps(Lack lack, StepResult changed, Stepped present, int junction) {
        return changed instanceof Stepped stepped
                && (lack.kgPerS(present, junction) - lack.kgPerS(stepped, junction) > MEASURABLE_KG_PER_S
                        || stepped.state().nodeBar().get(junction)
                                        - present.state().nodeBar().get(junction)
                                > MEASURABLE_BAR);
    }

    /** By bisection, the least cut that serves the junction's firm load, or all of the units' fuel if none does. */
    private double leastCutKgPerS(Lack lack, List<Integer> units, int junction) {
        double totalKgPerS = allowance.totalKgPerS(units);
        double tooLittle = serves(lack, totalKgPerS, units, junction) ? 0 : totalKgPerS;
        double enough = totalKgPerS;
        while (enough - tooLittle > RESOLUTION * totalKgPerS) {
            double middle = (tooLittle + enough) / 2;
            if (serves(lack, middle, units, junction)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return enough;
    }

    private boolean serves(Lack lack, double cutKgPerS, List<Integer> units, int junction) {
        return trial.apply(allowance.less(cutKgPerS, units, loads::rank)) instanceof Stepped stepped
                && lack.kgPerS(stepped, junction) == 0;
    }

    private void cut(double kgPerS, List<Integer> units, int junction, boolean forFirmFuel) {
        FuelAllowance lower = allowance.less(kgPerS, units, loads::rank);
        for (int o : units) {
            if (lower.kgPerS(o) < allowance.kgPerS(o)) {
                latestCuts.put(o, new FuelCut(o, junction, forFirmFuel));
            }
        }
        allowance = lower;
    }

    private Map<Integer, Double> heatCutsKgPerS(Stepped stepped) {
        Map<Integer, Double> byJunction = new LinkedHashMap<>();
        for (int d = 0; d < network.demands().size(); d++) {
            if (stepped.heatCutKgPerS().get(d) > 0) {
                byJunction.merge(
                        network.demands().get(d).junction(),
                        stepped.heatCutKgPerS().get(d),
                        Double::sum);
            }
        }
        return byJunction;
    }

    private Map<Integer, Double> firmFuelCutsKgPerS(Stepped stepped) {
        Map<Integer, Double> byJunction = new LinkedHashMap<>();
        stepped.cuts().stream()
                .filter(cut -> loads.isFirm(cut.offtake()))
                .forEach(cut -> byJunction.merge(
                        cut.junction(), shortfallKgPerS(stepped, List.of(cut.offtake())), Double::sum));
        return byJunction;
    }

    private Inlet inletOf(int unit) {
        Offtake offtake = network.offtakes().get(unit);
        return new Inlet(offtake.junction(), loads.lowestBar(offtake, inputs.now()));
    }
}
