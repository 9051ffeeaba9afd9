package org.linepack.gas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Supplier;

/**
 * Gas at rest, at the pressures that spread from gauges and suppliers. The search for a steady state starts here, and a
 * part of the pipeline whose pressure nothing holds keeps the gas that it gets here.
 */
final class RestingState {
    private record Passage(int to, DoubleUnaryOperator outletBar) {}

    private final List<List<Passage>> passages = new ArrayList<>();

    /** Zero until a pressure has reached the node. */
    private final double[] bar;

    private RestingState(GasGrid grid, Links links) {
        bar = new double[grid.nodes()];
        for (int n = 0; n < bar.length; n++) {
            passages.add(new ArrayList<>());
        }
        grid.cells().forEach(cell -> join(cell.from(), cell.to(), Friction.restingRatio(cell)));
        int firstValve = links.branches().size() - grid.network().valves().size();
        for (int l = 0; l < links.branches().size(); l++) {
            Link link = links.branches().get(l);
            if (link.isShut()) {
                continue;
            }
            if (l < firstValve) {
                passages.get(link.from).add(new Passage(link.to, link::outletBar));
            } else {
                join(link.from, link.to, 1);
            }
        }
    }

    static GasState of(GasGrid grid, Pipeline pipeline, GasInputs inputs, Map<Integer, Double> measuredBar) {
        pipeline.links().aim(inputs, 1);
        RestingState rest = new RestingState(grid, pipeline.links());
        measuredBar.forEach(rest::spread);
        List<Supplier> suppliers = grid.network().suppliers();
        for (boolean fixed : List.of(true, false)) {
            for (int s = 0; s < suppliers.size(); s++) {
                if (inputs.now().supplierMaxKgPerS(s) > 0
                        && inputs.now().supplierBar(s).isPresent() == fixed) {
                    rest.spread(
                            suppliers.get(s).junction(), pipeline.suppliers().setBar(s, inputs, 1));
                }
            }
        }
        SetPoints plan = inputs.setPoints();
        for (int j = 0; j < grid.network().junctions().size(); j++) {
            double middleBar = (inputs.now().minBar(j) + inputs.now().maxBar(j)) / 2;
            rest.spread(j, plan.isPlanned() ? plan.barAt(j, 1) : middleBar);
        }
        return new GasState(Values.of(rest.bar), Values.of(grid.cells().size(), c -> 0));
    }

    private void join(int from, int to, double ratio) {
        passages.get(from).add(new Passage(to, fromBar -> fromBar * ratio));
        passages.get(to).add(new Passage(from, toBar -> toBar / ratio));
    }

    private void spread(int source, double sourceBar) {
        if (bar[source] > 0) {
            return;
        }
        bar[source] = sourceBar;
        Deque<Integer> reached = new ArrayDeque<>(List.of(source));
        while (!reached.isEmpty()) {
            int node = reached.remove();
            for (Passage passage : passages.get(node)) {
                if (bar[passage.to()] == 0) {
                    bar[passage.to()] = passage.outletBar().applyAsDouble(bar[node]);
                    reached.add(passage.to());
                }
            }
        }
    }
}
