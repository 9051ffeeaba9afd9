package org.linepack.realtime.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linepack.events.FuelLimit;
import org.linepack.events.FuelProjection;
import org.linepack.events.PipelineProjection;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.realtime.contract.ContractDesk.Clipped;
import org.linepack.realtime.dispatch.FuelOutlook;
import org.linepack.schemas.Doubles;

/** One interval's projections of fuel: what the contracts would allow of each, and then what the pipeline makes of that. */
final class Futures {
    static final String EXPECTED = "expected";
    static final String DEPLOYED = "deployed";
    private static final String RETURNED = "returned";

    private final int interval;
    private final FuelRouting offtakes;
    private final Map<String, Clipped> byName = new LinkedHashMap<>();
    private OptionalInt returning = OptionalInt.empty();

    /** None yet. */
    Futures(int interval, FuelRouting offtakes) {
        this.interval = interval;
        this.offtakes = offtakes;
    }

    void add(FuelOutlook outlook, boolean deployed, Function<Table, Clipped> contracts) {
        byName.put(EXPECTED, contracts.apply(outlook.expectedKgPerS()));
        if (deployed) {
            byName.put(DEPLOYED, contracts.apply(outlook.deployedKgPerS()));
        }
        byName.put(RETURNED, contracts.apply(outlook.returnedKgPerS()));
        byName.values().removeIf(fuel -> fuel.allowedKgPerS().intervals() == 0);
        returning = outlook.returning();
    }

    /** With the expected fuel alone. */
    Futures expecting(Clipped fuel) {
        byName.put(EXPECTED, fuel);
        return this;
    }

    /** What the pipeline is asked to try. */
    List<FuelProjection> requests() {
        List<FuelProjection> requests = new ArrayList<>();
        byName.forEach((name, fuel) -> {
            List<List<Double>> rows = new ArrayList<>();
            fuel.allowedKgPerS()
                    .rows()
                    .forEach(row -> rows.add(Doubles.list(offtakes.asked(interval + 1 + rows.size(), row))));
            requests.add(new FuelProjection(name, rows));
        });
        return requests;
    }

    /** The pipeline's answer, with what the contracts refused among its cuts; null if neither has anything to say. */
    @Nullable
    PipelineProjection answered(String name, boolean hasPipeline, List<PipelineProjection> answers) {
        PipelineProjection answer = named(name, answers);
        Clipped fuel = byName.get(name);
        if (fuel == null || refusedKgPerS(name) == 0 || (hasPipeline && answer == null)) {
            return answer;
        }
        List<List<Double>> refusedKgPerS =
                fuel.refusedKgPerS().rows().stream().map(Doubles::list).toList();
        if (answer == null) {
            return new PipelineProjection(name, List.of(), List.of(), List.of(), List.of(), refusedKgPerS);
        }
        List<List<Double>> cutKgPerS = new ArrayList<>();
        List<List<FuelLimit>> limits = new ArrayList<>();
        for (int k = 0; k < answer.getFuelCutKgPerS().size(); k++) {
            List<Double> byPipeline = answer.getFuelCutKgPerS().get(k);
            Values byContract = offtakes.byOfftake(fuel.refusedKgPerS().row(k));
            cutKgPerS.add(Doubles.list(Values.of(byContract.size(), o -> byPipeline.get(o) + byContract.get(o))));
            limits.add(offtakes.withContractLimits(
                    answer.getFuelLimits().get(k),
                    fuel.allowedKgPerS().row(k),
                    fuel.refusedKgPerS().row(k)));
        }
        return new PipelineProjection(
                name, answer.getJunctionBar(), cutKgPerS, answer.getHeatCutKgPerS(), limits, refusedKgPerS);
    }

    /** A unit's gas is restored if, asked for it throughout the projection, neither pipeline nor contract cuts anything more. */
    Set<Integer> restored(boolean hasPipeline, List<PipelineProjection> answers) {
        boolean fuelled = byName.containsKey(RETURNED)
                && refusedKgPerS(RETURNED) <= refusedKgPerS(EXPECTED) + GasWatch.NOTABLE_KG_PER_S
                && (!hasPipeline || cutsNoMore(named(RETURNED, answers), named(EXPECTED, answers)));
        return fuelled ? Set.of(returning.getAsInt()) : Set.of();
    }

    private double refusedKgPerS(String name) {
        Clipped fuel = byName.get(name);
        return fuel == null ? 0 : fuel.refusedKgPerS().sum();
    }

    private static boolean cutsNoMore(@Nullable PipelineProjection onGas, @Nullable PipelineProjection expected) {
        return expected != null
                && onGas != null
                && !onGas.getHeatCutKgPerS().isEmpty()
                && onGas.getHeatCutKgPerS().size()
                        >= expected.getHeatCutKgPerS().size()
                && cutKgPerS(onGas) <= cutKgPerS(expected) + GasWatch.NOTABLE_KG_PER_S;
    }

    private static double cutKgPerS(PipelineProjection projection) {
        return Doubles.table(projection.getFuelCutKgPerS()).sum()
                + Doubles.values(projection.getHeatCutKgPerS()).sum();
    }

    private static @Nullable PipelineProjection named(String name, List<PipelineProjection> answers) {
        return answers.stream()
                .filter(answer -> answer.getName().equals(name))
                .findFirst()
                .orElse(null);
    }
}
