package org.linepack.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Junction;
import org.linepack.model.power.Bus;
import org.linepack.model.power.PowerNetwork;

/** A network laid out for {@code diagram.js}, the same in the report and in the console. */
public record NetworkDrawing(List<Place> places, List<Edge> edges) {
    /** A thousandth of the picture is about a pixel. */
    private static final double STEPS_ACROSS = 1000;

    /** A bus or a junction, and where to draw it in a unit square. */
    public record Place(String id, double x, double y) {}

    /** A line, or whatever joins two junctions. */
    public record Edge(String id, String kind, int from, int to) {}

    public NetworkDrawing {
        places = List.copyOf(places);
        edges = List.copyOf(edges);
    }

    public static NetworkDrawing of(PowerNetwork power) {
        return laidOut(
                power.buses().stream().map(Bus::id).toList(),
                power.lines().stream()
                        .map(l -> new Edge(l.id(), "line", l.from(), l.to()))
                        .toList());
    }

    public static NetworkDrawing of(GasNetwork gas) {
        List<Edge> links = new ArrayList<>();
        gas.pipes().forEach(p -> links.add(new Edge(p.id(), "pipe", p.from(), p.to())));
        gas.compressors().forEach(c -> links.add(new Edge(c.id(), "compressor", c.from(), c.to())));
        gas.regulators().forEach(r -> links.add(new Edge(r.id(), "regulator", r.from(), r.to())));
        gas.valves().forEach(v -> links.add(new Edge(v.id(), "valve", v.from(), v.to())));
        gas.resistors().forEach(r -> links.add(new Edge(r.id(), "resistor", r.from(), r.to())));
        return laidOut(gas.junctions().stream().map(Junction::id).toList(), links);
    }

    private static NetworkDrawing laidOut(List<String> ids, List<Edge> edges) {
        NetworkLayout layout = new NetworkLayout(ids.size());
        edges.forEach(edge -> layout.join(edge.from(), edge.to()));
        List<NetworkLayout.Point> points = layout.points();
        return new NetworkDrawing(
                IntStream.range(0, ids.size())
                        .mapToObj(n -> new Place(
                                ids.get(n),
                                rounded(points.get(n).x()),
                                rounded(points.get(n).y())))
                        .toList(),
                edges);
    }

    static double rounded(double share) {
        return Math.round(share * STEPS_ACROSS) / STEPS_ACROSS;
    }
}
