package org.linepack.formats.casefile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.model.Case;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Valve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** Warns of the parts of either network that no source can reach. */
final class ConnectivityWarnings {
    private final List<List<Integer>> onward;
    private final Deque<Integer> waiting = new ArrayDeque<>();

    private ConnectivityWarnings(int nodes) {
        onward = Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
    }

    static void warn(CaseSection root, Case day) {
        inPipeline(root.at(CaseKeys.GAS), day);
        inGrid(root.at(CaseKeys.POWER), day);
    }

    private static void inPipeline(CaseSection keys, Case day) {
        GasNetwork gas = day.gas();
        ConnectivityWarnings reach = new ConnectivityWarnings(gas.junctions().size());
        for (int p = 0; p < gas.pipes().size(); p++) {
            Pipe pipe = gas.pipes().get(p);
            if (pipe.on() || day.actual().series().containsKey(new Signal(Quantity.PIPE_ON, p))) {
                reach.join(pipe.from(), pipe.to());
            }
        }
        gas.resistors().forEach(resistor -> reach.join(resistor.from(), resistor.to()));
        gas.compressors()
                .forEach(compressor -> reach.onward.get(compressor.from()).add(compressor.to()));
        gas.regulators().forEach(regulator -> reach.onward.get(regulator.from()).add(regulator.to()));
        for (int v = 0; v < gas.valves().size(); v++) {
            Valve valve = gas.valves().get(v);
            if (valve.open() || day.actual().series().containsKey(new Signal(Quantity.VALVE_OPEN, v))) {
                reach.join(valve.from(), valve.to());
            }
        }
        gas.suppliers().forEach(supplier -> reach.waiting.add(supplier.junction()));
        gas.demands().stream()
                .filter(demand -> demand.kgPerS() < 0)
                .forEach(demand -> reach.waiting.add(demand.junction()));
        Set<String> cutOff =
                reach.unreached().mapToObj(j -> gas.junctions().get(j).id()).collect(Collectors.toSet());
        PlausibilityWarnings.flag(
                keys.each(PipelineKeys.JUNCTIONS),
                junction -> cutOff.contains(junction.id()),
                "has no path to a supplier");
    }

    private static void inGrid(CaseSection keys, Case day) {
        PowerNetwork power = day.power();
        ConnectivityWarnings reach = new ConnectivityWarnings(power.buses().size());
        for (int l = 0; l < power.lines().size(); l++) {
            Line line = power.lines().get(l);
            if (line.on() || day.actual().series().containsKey(new Signal(Quantity.LINE_ON, l))) {
                reach.join(line.from(), line.to());
            }
        }
        power.units().forEach(unit -> reach.waiting.add(unit.bus()));
        power.renewables().forEach(farm -> reach.waiting.add(farm.bus()));
        Set<Integer> sourced = new HashSet<>(reach.waiting);
        power.batteries().forEach(battery -> sourced.add(battery.bus()));
        Set<String> listed = Set.copyOf(keys.at(GridKeys.BUSES).texts());
        Set<String> deadEnds = IntStream.range(0, power.buses().size())
                .filter(b -> reach.onward.get(b).size() == 1 && !sourced.contains(b))
                .mapToObj(b -> power.buses().get(b).id())
                .filter(id -> !listed.contains(id) && !keys.at(GridKeys.LOADS).has(id))
                .collect(Collectors.toSet());
        PlausibilityWarnings.flag(
                keys.each(GridKeys.LINES),
                line -> deadEnds.contains(line.text(ElementKeys.FROM)) || deadEnds.contains(line.text(ElementKeys.TO)),
                "ends at a bus that nothing else names; if that is meant, list the bus under power.buses");
        Set<String> cutOff =
                reach.unreached().mapToObj(b -> power.buses().get(b).id()).collect(Collectors.toSet());
        PlausibilityWarnings.flag(
                keys.each(GridKeys.LOADS),
                load -> load.number() > 0 && cutOff.contains(load.id()),
                "has no path to a unit or a farm, so it will be shed");
    }

    private void join(int a, int b) {
        onward.get(a).add(b);
        onward.get(b).add(a);
    }

    private IntStream unreached() {
        boolean[] reached = new boolean[onward.size()];
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (!reached[node]) {
                reached[node] = true;
                waiting.addAll(onward.get(node));
            }
        }
        return IntStream.range(0, reached.length).filter(node -> !reached[node]);
    }
}
