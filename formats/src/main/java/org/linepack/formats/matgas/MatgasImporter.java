package org.linepack.formats.matgas;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.linepack.formats.casefile.ConnectionKeys;
import org.linepack.formats.casefile.ElementKeys;
import org.linepack.formats.casefile.PipelineDraft;
import org.linepack.formats.casefile.PipelineKeys;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.matlab.MatlabFile;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.InputException;

/** Turns a matgas file into the {@code gas} keys. Each table counts its ids apart, so all but junctions gain a letter. */
public final class MatgasImporter {
    private static final String LINK = "id fr_junction to_junction ";
    private static final String REDUCTION = "reduction_factor_min reduction_factor_max flow_min flow_max status";
    private static final String WITHDRAWAL =
            "id junction_id withdrawal_min withdrawal_max withdrawal_nominal is_dispatchable status";
    private static final Set<String> READ = Set.of(
            "junction",
            "pipe",
            "compressor",
            "short_pipe",
            "valve",
            "regulator",
            "control_valve",
            "resistor",
            "loss_resistor",
            "receipt",
            "delivery",
            "transfer",
            "sources");

    private final MatlabFile file;
    private final MatgasUnits units;
    private final PipelineDraft draft;
    private final ProblemLog faults = new ProblemLog();
    private final Set<String> outOfService = new HashSet<>();

    /** The junctions that hold a pressure, until a receipt is found to do it. */
    private final Map<String, MatgasRow> slack = new LinkedHashMap<>();

    private MatgasImporter(MatlabFile file, KeyTree.Keys written) {
        if (!file.has("junction") || !file.has("pipe")) {
            throw new InputException(
                    file.name(),
                    "not a matgas file: it lacks mgc.junction or mgc.pipe"
                            + (file.has("bus")
                                    ? "; it looks like a MATPOWER case, which belongs under power.file"
                                    : ""));
        }
        this.file = file;
        units = MatgasUnits.of(file);
        draft = new PipelineDraft(file.name(), written);
    }

    public static KeyTree.Keys read(MatlabFile file, KeyTree.Keys written, ProblemLog problems) {
        return new MatgasImporter(file, written).keys(problems);
    }

    private KeyTree.Keys keys(ProblemLog problems) {
        each("junction", "id p_min p_max p_nominal junction_type status", this::junction);
        links(
                "pipe",
                "diameter length friction_factor p_min p_max status is_bidirectional",
                PipelineKeys.PIPES,
                "P",
                this::pipe);
        links(
                "compressor",
                "c_ratio_min c_ratio_max power_max flow_min flow_max inlet_p_min inlet_p_max outlet_p_min outlet_p_max"
                        + " status operating_cost directionality",
                PipelineKeys.COMPRESSORS,
                "C",
                this::compressor);
        links("short_pipe", "status is_bidirectional", PipelineKeys.VALVES, "SP", (row, keys) -> keys);
        links(
                "valve",
                "status",
                PipelineKeys.VALVES,
                "V",
                (row, keys) -> keys.put(ConnectionKeys.OPEN, row.isInService()));
        links("regulator", REDUCTION, PipelineKeys.REGULATORS, "R", this::regulator);
        links("control_valve", REDUCTION, PipelineKeys.REGULATORS, "CV", this::regulator);
        links(
                "resistor",
                "drag diameter status is_bidirectional",
                PipelineKeys.RESISTORS,
                "RS",
                (row, keys) -> keys.put(ConnectionKeys.DRAG_FACTOR, row.number("drag"))
                        .put(ConnectionKeys.BORE_M, units.diameterM() * row.number("diameter")));
        links(
                "loss_resistor",
                "p_loss status is_bidirectional",
                PipelineKeys.RESISTORS,
                "LR",
                (row, keys) -> keys.put(ConnectionKeys.LOSS_BAR, units.bar() * row.number("p_loss")));
        each(
                "receipt",
                "id junction_id injection_min injection_max injection_nominal is_dispatchable status offer_price",
                this::receipt);
        each("delivery", WITHDRAWAL, row -> withdrawal(row, "D"));
        each("transfer", WITHDRAWAL, row -> withdrawal(row, "T"));
        slack.forEach((junction, row) -> faults.attempt(() -> draft.add(
                PipelineKeys.SUPPLIERS,
                "slack" + junction,
                new KeyTree.Keys(row.place())
                        .put(ElementKeys.JUNCTION, junction)
                        .put(PipelineKeys.SUPPLY_BAR, units.bar() * row.number("p_nominal")))));
        faults.stopIfErrors();
        for (String name : file.names()) {
            List<MatlabFile.Row> rows = file.table(name).rows();
            if (!READ.contains(name.replaceFirst("_data$", ""))
                    && !rows.isEmpty()
                    && rows.get(0).cells().size() > 1) {
                draft.warn(
                        name.startsWith("ne_") ? "left out what is not yet built" : "left out of the model",
                        name,
                        file.table(name).place());
            }
        }
        return draft.finish(units.soundSpeedMPerS(), problems);
    }

    private void each(String table, String usualColumns, Consumer<MatgasRow> reader) {
        MatgasRow.of(file, table, usualColumns).forEach(row -> faults.attempt(() -> reader.accept(row)));
    }

    private void junction(MatgasRow row) {
        String id = row.id("id");
        if (!row.isInService()) {
            outOfService.add(id);
            draft.warn("left out, with all that hangs on them, the junctions out of service", id, row.place());
            return;
        }
        draft.add(
                PipelineKeys.JUNCTIONS,
                id,
                new KeyTree.Keys(row.place())
                        .put(PipelineKeys.MIN_BAR, units.bar() * row.number("p_min"))
                        .put(PipelineKeys.MAX_BAR, units.bar() * row.number("p_max"))
                        .put(PipelineKeys.HEIGHT_M, units.elevationM() * row.number("elevation", 0)));
        if (row.number("junction_type", 0) == 1) {
            slack.put(id, row);
        }
    }

    private void links(
            String table,
            String usualColumns,
            Key<?> kind,
            String prefix,
            BiFunction<MatgasRow, KeyTree.Keys, KeyTree.Keys> details) {
        each(table, LINK + usualColumns, row -> {
            String id = prefix + row.id("id");
            String from = row.id("fr_junction");
            String to = row.id("to_junction");
            if (outOfService.contains(from)
                    || outOfService.contains(to)
                    || (!row.isInService() && !table.equals("valve"))) {
                draft.warn("left out what is out of service", id, row.place());
                return;
            }
            if (row.number("is_bidirectional", 1) == 0 && !kind.equals(PipelineKeys.REGULATORS)) {
                draft.warn("left out the rule that gas flows only one way in", id, row.place());
            }
            draft.add(
                    kind,
                    id,
                    details.apply(
                            row,
                            new KeyTree.Keys(row.place())
                                    .put(ElementKeys.FROM, from)
                                    .put(ElementKeys.TO, to)));
        });
    }

    private KeyTree.Keys pipe(MatgasRow row, KeyTree.Keys keys) {
        for (String end : List.of("fr_junction", "to_junction")) {
            draft.narrow(
                    row.id(end),
                    units.bar() * row.number("p_min", 0),
                    units.bar() * row.number("p_max", Double.POSITIVE_INFINITY),
                    row.place());
        }
        return keys.put(ConnectionKeys.LENGTH_KM, units.km() * row.number("length"))
                .put(ConnectionKeys.DIAMETER_M, units.diameterM() * row.number("diameter"))
                .put(ConnectionKeys.FRICTION, row.number("friction_factor"));
    }

    private KeyTree.Keys compressor(MatgasRow row, KeyTree.Keys keys) {
        String id = "C" + row.id("id");
        draft.narrow(
                row.id("fr_junction"),
                units.bar() * row.number("inlet_p_min", 0),
                units.bar() * row.number("inlet_p_max", Double.POSITIVE_INFINITY),
                row.place());
        draft.narrow(
                row.id("to_junction"),
                units.bar() * row.number("outlet_p_min", 0),
                units.bar() * row.number("outlet_p_max", Double.POSITIVE_INFINITY),
                row.place());
        draft.warn("left out the power and flow limits of", id, row.place());
        if (row.number("directionality", 1) != 1 && row.number("flow_min", -1) < 0) {
            draft.warn("left out reverse flow through", id, row.place());
        }
        double maxRatio = row.number("c_ratio_max");
        if (row.number("c_ratio_min", 1) == maxRatio) {
            keys.put(ConnectionKeys.FIXED_RATIO, maxRatio);
        } else if (row.number("c_ratio_min", 1) > 1) {
            draft.warn("left out the least ratio of", id, row.place());
        }
        return keys.put(ConnectionKeys.MAX_RATIO, maxRatio);
    }

    private KeyTree.Keys regulator(MatgasRow row, KeyTree.Keys keys) {
        draft.warn("left out the reduction and flow limits of the regulators", row.id("id"), row.place());
        return keys;
    }

    private boolean isConnected(MatgasRow row, String id) {
        boolean connected = row.isInService() && !outOfService.contains(row.id("junction_id"));
        if (!connected) {
            draft.warn("left out what is out of service", id, row.place());
        }
        return connected;
    }

    private void receipt(MatgasRow row) {
        String id = "S" + row.id("id");
        if (!isConnected(row, id)) {
            return;
        }
        KeyTree.Keys keys = new KeyTree.Keys(row.place())
                .put(ElementKeys.JUNCTION, row.id("junction_id"))
                .put(PipelineKeys.PRICE, row.number("offer_price", 0) / units.kgPerS());
        MatgasRow holder = slack.remove(row.id("junction_id"));
        if (holder != null) {
            keys.put(PipelineKeys.SUPPLY_BAR, units.bar() * holder.number("p_nominal"));
        }
        if (row.number("is_dispatchable", 0) != 0) {
            keys.put(PipelineKeys.MIN_FLOW, units.kgPerS() * row.number("injection_min"))
                    .put(PipelineKeys.MAX_FLOW, units.kgPerS() * row.number("injection_max"));
        } else if (holder == null && !draft.isFreedByTheCase(id)) {
            double nominalKgPerS = units.kgPerS() * row.number("injection_nominal");
            keys.put(PipelineKeys.MIN_FLOW, nominalKgPerS).put(PipelineKeys.MAX_FLOW, nominalKgPerS);
        }
        draft.add(PipelineKeys.SUPPLIERS, id, keys);
    }

    private void withdrawal(MatgasRow row, String prefix) {
        String id = prefix + row.id("id");
        if (!isConnected(row, id)) {
            return;
        }
        if (row.number("is_dispatchable", 0) != 0) {
            draft.warn("took as firm, at their nominal flow, the dispatchable withdrawals", id, row.place());
        }
        draft.add(
                PipelineKeys.DEMANDS,
                id,
                new KeyTree.Keys(row.place())
                        .put(ElementKeys.JUNCTION, row.id("junction_id"))
                        .put(PipelineKeys.DEMAND_FLOW, units.kgPerS() * row.number("withdrawal_nominal")));
    }
}
