package org.linepack.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.report.NetworkDiagram.Edge;
import org.linepack.report.NetworkDiagram.Node;

/** A network's drawing, and where in it lies each element that the award test can name, such as {@code supplier S2}. */
final class DrawnElements {
    private static final Set<String> ONE_WAY = Set.of("compressor", "regulator");

    private final String title;
    private final String key;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    private DrawnElements(String title, String key, NetworkDrawing drawing, String nodeKind, Set<Integer> squares) {
        this.title = title;
        this.key = key;
        for (NetworkDrawing.Place place : drawing.places()) {
            String name = ReportText.capitalised(nodeKind) + " " + place.id();
            places.put(nodeKind + " " + place.id(), nodes.size());
            nodes.add(new Node(
                    name,
                    nodeKind.equals("bus") ? name : place.id(),
                    place.x(),
                    place.y(),
                    squares.contains(nodes.size())));
        }
        for (NetworkDrawing.Edge edge : drawing.edges()) {
            String name = edge.kind() + " " + edge.id();
            boolean oneWay = ONE_WAY.contains(edge.kind());
            places.put(name, nodes.size() + edges.size());
            edges.add(new Edge(ReportText.capitalised(name), oneWay ? edge.id() : "", edge.from(), edge.to(), oneWay));
        }
    }

    static DrawnElements of(PowerNetwork power) {
        Set<Integer> generating = new HashSet<>();
        power.units().forEach(unit -> generating.add(unit.bus()));
        power.renewables().forEach(farm -> generating.add(farm.bus()));
        power.batteries().forEach(battery -> generating.add(battery.bus()));
        DrawnElements grid =
                new DrawnElements("Grid", "Square: generation.", NetworkDrawing.of(power), "bus", generating);
        power.units().forEach(unit -> {
            grid.places.put("unit " + unit.id(), unit.bus());
            grid.places.put("capacity of unit " + unit.id(), unit.bus());
        });
        power.batteries().forEach(battery -> {
            for (String part : List.of("", "capacity of ", "stored energy of ")) {
                grid.places.put(part + "battery " + battery.id(), battery.bus());
            }
        });
        for (int b = 0; b < power.buses().size(); b++) {
            grid.places.put("island of bus " + power.buses().get(b).id(), b);
        }
        return grid;
    }

    static DrawnElements of(GasNetwork gas) {
        Set<Integer> supplying = new HashSet<>();
        gas.suppliers().forEach(supplier -> supplying.add(supplier.junction()));
        DrawnElements pipeline = new DrawnElements(
                "Pipeline", "Square: supply. Arrow: station.", NetworkDrawing.of(gas), "junction", supplying);
        gas.suppliers().forEach(supplier -> pipeline.places.put("supplier " + supplier.id(), supplier.junction()));
        gas.offtakes().forEach(unit -> pipeline.places.put("unit " + unit.id(), unit.junction()));
        return pipeline;
    }

    /** Its place among the nodes and then the edges; empty if it is not of this network. */
    Optional<Integer> place(String element) {
        return Optional.ofNullable(places.get(element));
    }

    /** A node's name, or an edge's ends, such as {@code Bus 3 to Bus 9}. */
    String whereabouts(int place) {
        if (place < nodes.size()) {
            return nodes.get(place).name();
        }
        Edge edge = edges.get(place - nodes.size());
        return nodes.get(edge.from()).label() + " to " + nodes.get(edge.to()).label();
    }

    NetworkDiagram diagram(String signs, List<NetworkDiagram.View> views) {
        return new NetworkDiagram(title, key + "  " + signs, nodes, edges, views);
    }
}
