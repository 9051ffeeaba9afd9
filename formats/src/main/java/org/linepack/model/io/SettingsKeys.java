package org.linepack.model.io;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.linepack.model.AdmmSettings;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmSettings;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.InputException;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Settings;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Junction;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;

/** Builds what belongs to neither network: the horizon, the initial state and the settings. */
final class SettingsKeys {
    /** The start of a case that has no series, and so needs no date. */
    private static final String ANY_DAY = "2000-01-01T00:00";

    private SettingsKeys() {}

    static Horizon horizon(CaseSection root) {
        ZoneId zone = zone(root.at("timeZone"), ZoneOffset.UTC);
        if (!root.has("start") && (root.has("forecast") || root.has("actual"))) {
            throw new InputException(
                    root.place(), "a case with series needs a start, such as 'start: 2024-04-10T00:00'");
        }
        Instant start =
                Timestamp.start(root.text("start", ANY_DAY), zone, root.at("start").place());
        return new Horizon(
                start,
                zone,
                root.whole("intervals", Horizon.localDay(start, zone).intervals()));
    }

    static ZoneId zone(CaseSection key, ZoneId otherwise) {
        if (key.text().isEmpty()) {
            return otherwise;
        }
        try {
            return ZoneId.of(key.text());
        } catch (DateTimeException e) {
            throw new InputException(
                    key.place(),
                    key.key() + " must be a zone such as America/Chicago or an offset such as"
                            + " -06:00, but is " + Messages.quote(key.text())
                            + (key.text().contains("/")
                                    ? Messages.nearest(key.text(), new TreeSet<>(ZoneId.getAvailableZoneIds()))
                                    : ""));
        }
    }

    static InitialState initial(CaseSection initial, PowerNetwork power, GasNetwork gas) {
        Optional<GasState> pipeline = Optional.empty();
        if (initial.has("pipeline")) {
            CaseSection state = initial.at("pipeline");
            GasState given = new GasState(values(state.required("nodeBar")), values(state.required("cellKgPerS")));
            long inPipes = gas.pipes().stream()
                    .mapToLong(p -> p.cells(gas.settings().segmentKm()))
                    .sum();
            long nodes = gas.junctions().size() + inPipes - gas.pipes().size();
            long cells = inPipes + gas.resistors().size();
            if (given.nodeBar().size() != nodes || given.cellKgPerS().size() != cells) {
                state.error("does not fit this pipeline's " + nodes + " nodes and " + cells + " cells");
            }
            pipeline = Optional.of(given);
        }
        return new InitialState(
                byIndex(
                        initial.each("pressureBar"),
                        new ElementIds(
                                "junction",
                                gas.junctions().stream().map(Junction::id).toList())),
                byIndex(
                        initial.each("mw"),
                        new ElementIds("unit", power.units().stream().map(Unit::id).toList())),
                pipeline);
    }

    private static Values values(CaseSection list) {
        return Values.of(list.items().stream().mapToDouble(CaseSection::number).toArray());
    }

    private static Map<Integer, Double> byIndex(List<CaseSection> entries, ElementIds ids) {
        Map<Integer, Double> values = new HashMap<>();
        entries.forEach(entry -> values.put(ids.find(entry.id(), entry), entry.number()));
        return values;
    }

    static Settings settings(CaseSection root, double shedCostUsdPerMwh) {
        return new Settings(
                frp(root.at("frp"), FrpSettings.defaults(shedCostUsdPerMwh)),
                admm(root.at("admm"), AdmmSettings.DEFAULTS),
                replay(root.at("replay"), ReplaySettings.DEFAULTS),
                alarms(root.at("alarms"), AlarmSettings.DEFAULTS));
    }

    private static AlarmSettings alarms(CaseSection alarms, AlarmSettings usual) {
        Map<AlarmKind, AlarmRule> rules = new EnumMap<>(AlarmKind.class);
        for (AlarmKind kind : AlarmKind.values()) {
            CaseSection keys = alarms.at(kind.label());
            AlarmRule rule = usual.rule(kind);
            rules.put(
                    kind,
                    new AlarmRule(
                            keys.flag("enabled", rule.enabled()),
                            AlarmRule.Priority.valueOf(
                                    keys.text("priority", rule.priority().label())
                                            .toUpperCase(Locale.ROOT)),
                            keys.number("threshold" + kind.unitSuffix(), rule.threshold()),
                            keys.number("deadband" + kind.unitSuffix(), rule.deadband()),
                            keys.whole("raiseAfterMinutes", rule.raiseAfterMinutes()),
                            keys.whole("clearAfterMinutes", rule.clearAfterMinutes())));
        }
        return new AlarmSettings(
                rules,
                alarms.flag("evenIfPlanned", usual.evenIfPlanned()),
                alarms.whole("maxShelveMinutes", usual.maxShelveMinutes()));
    }

    private static FrpSettings frp(CaseSection frp, FrpSettings usual) {
        int deployMinutes = minutes(frp, "deployMinutes", usual.deployMinutes());
        int holdMinutes = minutes(frp, "holdMinutes", Math.max(usual.holdMinutes(), deployMinutes));
        frp.requireOrder("deployMinutes", deployMinutes, "holdMinutes", holdMinutes);
        return new FrpSettings(
                frp.number("percentOfPeakPerHour", usual.percentOfPeakPerHour()),
                frp.optional("percentile"),
                frp.whole("historyDays", usual.historyDays()),
                frp.has("shortfallCost") ? steps(frp.at("shortfallCost")) : usual.shortfallCost(),
                frp.flag("sharesRamp", usual.sharesRamp()),
                deployMinutes,
                holdMinutes,
                frp.flag("deliverable", usual.deliverable()));
    }

    private static int minutes(CaseSection keys, String name, int otherwise) {
        int minutes = keys.whole(name, otherwise);
        if (minutes % Horizon.INTERVAL_MINUTES != 0) {
            keys.at(name).error("must be a multiple of " + Horizon.INTERVAL_MINUTES + ", but is " + minutes);
        }
        return minutes;
    }

    private static List<FrpSettings.ShortfallStep> steps(CaseSection cost) {
        if (!(cost.node() instanceof KeyTree.Items)) {
            return List.of(new FrpSettings.ShortfallStep(Double.POSITIVE_INFINITY, cost.number()));
        }
        List<CaseSection> listed = cost.items();
        if (listed.isEmpty()) {
            cost.error("must have at least one step");
        }
        List<FrpSettings.ShortfallStep> steps = new ArrayList<>();
        for (CaseSection step : listed) {
            boolean last = steps.size() == listed.size() - 1;
            double usdPerMwh = step.number("cost");
            if (!steps.isEmpty() && usdPerMwh < steps.get(steps.size() - 1).usdPerMwh()) {
                step.error("must not fall from one step to the next");
            }
            steps.add(new FrpSettings.ShortfallStep(last ? Double.POSITIVE_INFINITY : step.number("mw"), usdPerMwh));
        }
        return steps;
    }

    private static AdmmSettings admm(CaseSection admm, AdmmSettings usual) {
        return new AdmmSettings(
                admm.number("rho", usual.rho()),
                admm.number("alpha", usual.alpha()),
                admm.number("beta", usual.beta()),
                admm.number("delta", usual.delta()),
                admm.number("omega", usual.omega()),
                admm.number("epsilon", usual.epsilon()),
                admm.whole("maxIterations", usual.maxIterations()));
    }

    private static ReplaySettings replay(CaseSection replay, ReplaySettings usual) {
        String control = replay.text("gasControl", usual.gasControl().name());
        return new ReplaySettings(
                ReplaySettings.GasControl.valueOf(control.toUpperCase(Locale.ROOT)),
                replay.whole("lookAhead", usual.lookAhead()));
    }
}
