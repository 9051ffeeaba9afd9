package org.linepack.formats.gaslib;

import static org.linepack.formats.gaslib.GasLibUnits.absoluteBar;
import static org.linepack.formats.gaslib.GasLibUnits.differenceBar;
import static org.linepack.formats.gaslib.GasLibUnits.kelvin;
import static org.linepack.formats.gaslib.GasLibUnits.kgPerS;
import static org.linepack.formats.gaslib.GasLibUnits.metres;
import static org.linepack.formats.gaslib.GasLibUnits.value;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.linepack.formats.casefile.ConnectionKeys;
import org.linepack.formats.casefile.ElementKeys;
import org.linepack.formats.casefile.PipelineDraft;
import org.linepack.formats.casefile.PipelineKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.text.UnitOfMeasure;
import org.linepack.model.InputException;

/** Turns a GasLib network and its nomination into the {@code gas} keys. A source or a sink has the id of its junction. */
public final class GasLibImporter {
    private static final double GAS_CONSTANT_J_PER_KMOL_K = 8314.462618;

    /** Sources whose gas differs by more than this share deserve a word, since the model has one gas. */
    private static final double SAME_GAS = 0.01;

    private final XmlElement network;
    private final List<XmlElement> nodes;
    private final List<XmlElement> sources;
    private final PipelineDraft draft;
    private final ProblemLog faults = new ProblemLog();
    private final double normKgPerM3;

    private GasLibImporter(XmlElement network, PipelineDraft draft) {
        if (!network.name().equals("network")) {
            throw new InputException(
                    network.place(),
                    "not a GasLib network, which begins with <network>"
                            + (network.name().equals("boundaryValue")
                                    ? "; a nomination belongs under gas.nomination"
                                    : ""));
        }
        this.network = network;
        this.draft = draft;
        nodes = network.required("nodes").children();
        sources = network.required("nodes").all("source");
        if (sources.isEmpty()) {
            throw new InputException(
                    network.required("nodes").place(), "the network has no source, so nothing says what its gas is");
        }
        normKgPerM3 = ofSources("normDensity", element -> value(element, "kg_per_m_cube"));
    }

    public static KeyTree.Keys read(
            Path file, Optional<Path> nomination, CaseSection scenario, KeyTree.Keys written, ProblemLog problems) {
        GasLibImporter gasLib =
                new GasLibImporter(XmlElement.read(file, problems), new PipelineDraft(file.toString(), written));
        gasLib.each(gasLib.nodes, gasLib::node);
        gasLib.each(gasLib.network.required("connections").children(), gasLib::arc);
        gasLib.faults.stopIfErrors();
        double soundSpeed = gasLib.soundSpeedMPerS();
        gasLib.nominate(
                nomination
                        .map(path -> scenario(XmlElement.read(path, problems), scenario)
                                .children())
                        .orElse(List.of()),
                written);
        gasLib.faults.stopIfErrors();
        return gasLib.draft.finish(soundSpeed, problems);
    }

    private void each(List<XmlElement> elements, Consumer<XmlElement> reader) {
        elements.forEach(element -> faults.attempt(() -> reader.accept(element)));
    }

    /** The mean of a property of the gas. */
    private double ofSources(String property, ToDoubleFunction<XmlElement> reader) {
        java.util.DoubleSummaryStatistics values = sources.stream()
                .map(source -> source.required(property))
                .mapToDouble(reader)
                .summaryStatistics();
        String place = sources.get(0).required(property).place();
        if (values.getMin() <= 0) {
            throw new InputException(place, "every source's " + property + " must be above 0");
        }
        if (values.getMax() > values.getMin() * (1 + SAME_GAS)) {
            draft.warn("the model has one gas, with the sources' mean of", property, place);
        }
        return values.getAverage();
    }

    /** c² = zRT/M, with Papay's compressibility z at the middle of the junctions' pressure ranges. */
    private double soundSpeedMPerS() {
        double temperatureK = ofSources("gasTemperature", GasLibUnits::kelvin);
        double meanBar = nodes.stream()
                .map(node -> node.attribute("id"))
                .mapToDouble(id -> (draft.bar(id, PipelineKeys.MIN_BAR) + draft.bar(id, PipelineKeys.MAX_BAR)) / 2)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double p = meanBar / ofSources("pseudocriticalPressure", GasLibUnits::absoluteBar);
        double t = temperatureK / ofSources("pseudocriticalTemperature", element -> kelvin(element));
        double z = 1 - 3.52 * p * Math.exp(-2.26 * t) + 0.274 * p * p * Math.exp(-1.878 * t);
        return Math.sqrt(z
                * GAS_CONSTANT_J_PER_KMOL_K
                * temperatureK
                / ofSources("molarMass", element -> value(element, "kg_per_kmol")));
    }

    private void node(XmlElement node) {
        if (!Set.of("source", "sink", "innode").contains(node.name())) {
            throw new InputException(node.place(), "<" + node.name() + "> is not a source, a sink or an innode");
        }
        String id = node.attribute("id");
        draft.add(
                PipelineKeys.JUNCTIONS,
                id,
                new KeyTree.Keys(node.place())
                        .put(PipelineKeys.MIN_BAR, absoluteBar(node.required("pressureMin")))
                        .put(PipelineKeys.MAX_BAR, absoluteBar(node.required("pressureMax")))
                        .put(
                                PipelineKeys.HEIGHT_M,
                                node.child("height").map(GasLibUnits::metres).orElse(0.0)));
        if (node.name().equals("source")) {
            draft.add(
                    PipelineKeys.SUPPLIERS,
                    id,
                    new KeyTree.Keys(node.place())
                            .put(ElementKeys.JUNCTION, id)
                            .put(PipelineKeys.MIN_FLOW, Math.max(0, kgPerS(node.required("flowMin"), normKgPerM3)))
                            .put(PipelineKeys.MAX_FLOW, kgPerS(node.required("flowMax"), normKgPerM3)));
        } else if (node.name().equals("sink")) {
            draft.add(
                    PipelineKeys.DEMANDS,
                    id,
                    new KeyTree.Keys(node.place()).put(ElementKeys.JUNCTION, id).put(PipelineKeys.DEMAND_FLOW, 0));
        }
    }

    private void arc(XmlElement arc) {
        String id = arc.attribute("id");
        KeyTree.Keys keys = new KeyTree.Keys(arc.place())
                .put(ElementKeys.FROM, arc.attribute("from"))
                .put(ElementKeys.TO, arc.attribute("to"));
        switch (arc.name()) {
            case "pipe" -> draft.add(PipelineKeys.PIPES, id, pipe(arc, keys));
            case "shortPipe", "valve" -> draft.add(PipelineKeys.VALVES, id, keys);
            case "controlValve" -> draft.add(PipelineKeys.REGULATORS, id, keys);
            case "compressorStation" ->
                draft.add(PipelineKeys.COMPRESSORS, id, keys.put(ConnectionKeys.MAX_RATIO, maxRatio(arc)));
            case "resistor" ->
                draft.add(
                        PipelineKeys.RESISTORS,
                        id,
                        arc.child("pressureLoss").isPresent()
                                ? keys.put(ConnectionKeys.LOSS_BAR, differenceBar(arc.required("pressureLoss")))
                                : keys.put(ConnectionKeys.DRAG_FACTOR, value(arc.required("dragFactor")))
                                        .put(ConnectionKeys.BORE_M, metres(arc.required("diameter"))));
            default ->
                throw new InputException(
                        arc.place(),
                        "<" + arc.name()
                                + "> is not a kind of connection that is read, and leaving it out would cut the network");
        }
        noteWhatIsLeftOut(arc, id);
    }

    private void noteWhatIsLeftOut(XmlElement arc, String id) {
        for (XmlElement detail : arc.children()) {
            switch (detail.name()) {
                case "flowMin", "flowMax" -> draft.warn("left out the flow limits of", id, detail.place());
                case "pressureInMin", "pressureOutMax", "pressureDifferentialMin", "pressureDifferentialMax" ->
                    draft.warn("left out the inlet, outlet and differential pressure limits of", id, detail.place());
                case "pressureLossIn", "pressureLossOut", "dragFactorIn", "dragFactorOut" -> {
                    if (value(detail) != 0) {
                        draft.warn("left out the pressure losses inside", id, detail.place());
                    }
                }
                default -> {}
            }
        }
    }

    private KeyTree.Keys pipe(XmlElement pipe, KeyTree.Keys keys) {
        double diameterM = metres(pipe.required("diameter"));
        double roughnessM = metres(pipe.required("roughness"));
        double minBar = pipe.child("pressureMin").map(GasLibUnits::absoluteBar).orElse(0.0);
        double maxBar = pipe.child("pressureMax").map(GasLibUnits::absoluteBar).orElse(Double.POSITIVE_INFINITY);
        draft.narrow(pipe.attribute("from"), minBar, maxBar, pipe.place());
        draft.narrow(pipe.attribute("to"), minBar, maxBar, pipe.place());
        // Nikuradse's law for a fully rough pipe.
        KeyTree friction = roughnessM > 0 && roughnessM < diameterM
                ? new KeyTree.Num(Math.pow(2 * Math.log10(diameterM / roughnessM) + 1.138, -2), pipe.place())
                : new KeyTree.Unusable(
                        "the roughness must be above 0 and below the diameter",
                        pipe.required("roughness").place());
        return keys.put(
                        ConnectionKeys.LENGTH_KM,
                        new KeyTree.Num(
                                metres(pipe.required("length")) / 1000,
                                pipe.required("length").place()))
                .put(
                        ConnectionKeys.DIAMETER_M,
                        new KeyTree.Num(diameterM, pipe.required("diameter").place()))
                .put(ConnectionKeys.FRICTION, friction);
    }

    /** The machines are in another file, so the ratio is bounded only by the pressures that the two ends may have. */
    private double maxRatio(XmlElement station) {
        double inletBar = Math.max(
                draft.bar(station.attribute("from"), PipelineKeys.MIN_BAR),
                station.child("pressureInMin").map(GasLibUnits::absoluteBar).orElse(0.0));
        double outletBar = Math.min(
                draft.bar(station.attribute("to"), PipelineKeys.MAX_BAR),
                station.child("pressureOutMax").map(GasLibUnits::absoluteBar).orElse(Double.POSITIVE_INFINITY));
        double ratio = outletBar / Math.max(inletBar, UnitOfMeasure.ATMOSPHERE_BAR);
        return ratio > 1 ? Math.min(ratio, ValueType.Range.RATIO.most()) : 1;
    }

    private static XmlElement scenario(XmlElement nomination, CaseSection wanted) {
        List<XmlElement> all = nomination.all("scenario");
        if (all.isEmpty()) {
            throw new InputException(nomination.place(), "not a GasLib nomination, which has a <scenario>");
        }
        List<XmlElement> chosen = all.stream()
                .filter(each -> wanted.text().isEmpty() || each.attribute("id").equals(wanted.text()))
                .toList();
        if (chosen.size() != 1) {
            throw new InputException(
                    wanted.text().isEmpty() ? nomination.place() : wanted.place(),
                    "choose one of the nomination's scenarios with gas.scenario: "
                            + Messages.list(all, each -> each.attribute("id")));
        }
        return chosen.get(0);
    }

    private void nominate(List<XmlElement> entries, KeyTree.Keys written) {
        Set<String> nominated = new HashSet<>();
        each(entries, entry -> {
            if (!entry.name().equals("node")) {
                draft.warn("left out of the nomination", "<" + entry.name() + ">", entry.place());
            } else if (!nominated.add(entry.attribute("id"))) {
                throw new InputException(
                        entry.place(), "the node " + Messages.quote(entry.attribute("id")) + " is nominated twice");
            } else {
                nominate(entry, entry.attribute("id"));
            }
        });
        for (XmlElement sink : network.required("nodes").all("sink")) {
            String id = sink.attribute("id");
            if (!nominated.contains(id) && !written.under(PipelineKeys.DEMANDS).has(id)) {
                draft.warn(
                        "no nomination (gas.nomination) gives a flow, so it is 0 unless a series does, at",
                        id,
                        sink.place());
            }
        }
    }

    private void nominate(XmlElement entry, String id) {
        if (Double.isNaN(draft.bar(id, PipelineKeys.MIN_BAR))) {
            throw new InputException(
                    entry.place(),
                    "the network has no node " + Messages.quote(id) + "; is this the nomination of another?");
        }
        draft.narrow(
                id,
                bound(entry, "pressure", "lower", GasLibUnits::absoluteBar).orElse(0),
                bound(entry, "pressure", "upper", GasLibUnits::absoluteBar).orElse(Double.POSITIVE_INFINITY),
                entry.place());
        double most = flow(entry, "upper")
                .orElseThrow(() -> new InputException(
                        entry.place(), "the node " + Messages.quote(id) + " has no upper bound on its flow"));
        double least = flow(entry, "lower").orElse(0);
        String type = entry.attribute("type");
        Key<?> kind = type.equals("entry") ? PipelineKeys.SUPPLIERS : PipelineKeys.DEMANDS;
        KeyTree.Keys element = draft.element(kind, id);
        if (!Set.of("entry", "exit").contains(type) || element.entries().isEmpty()) {
            throw new InputException(
                    entry.place(),
                    "the node " + Messages.quote(id) + " is nominated as " + Messages.quote(type)
                            + ", but an entry must be a source of the network, and an exit a sink");
        }
        if (type.equals("exit")) {
            element.put(PipelineKeys.DEMAND_FLOW, new KeyTree.Num(most, entry.place()));
            if (least != most) {
                draft.warn("took the upper end of the nominated range at", id, entry.place());
            }
        } else if (!draft.isFreedByTheCase(id)) {
            element.put(PipelineKeys.MIN_FLOW, new KeyTree.Num(least, entry.place()))
                    .put(PipelineKeys.MAX_FLOW, new KeyTree.Num(most, entry.place()));
        }
    }

    /** A nomination is a flow of gas, or the power that burning it gives. */
    private OptionalDouble flow(XmlElement entry, String side) {
        return entry.child("power").isEmpty() || entry.child("flow").isPresent()
                ? bound(entry, "flow", side, element -> kgPerS(element, normKgPerM3))
                : bound(
                        entry,
                        "power",
                        side,
                        element -> megawatts(element)
                                * normKgPerM3
                                / ofSources("calorificValue", heat -> value(heat, "MJ_per_m_cube")));
    }

    private static double megawatts(XmlElement power) {
        return power.attribute("unit").equals("kW") ? value(power) / 1000 : value(power, "MW");
    }

    private static OptionalDouble bound(
            XmlElement entry, String name, String side, ToDoubleFunction<XmlElement> reader) {
        for (XmlElement element : entry.all(name)) {
            if (!Set.of("lower", "upper", "both").contains(element.attribute("bound"))) {
                throw new InputException(
                        element.place(),
                        "a bound is lower, upper or both, not " + Messages.quote(element.attribute("bound")));
            }
        }
        return entry.all(name).stream()
                .filter(element -> Set.of(side, "both").contains(element.attribute("bound")))
                .mapToDouble(reader)
                .findFirst();
    }
}
