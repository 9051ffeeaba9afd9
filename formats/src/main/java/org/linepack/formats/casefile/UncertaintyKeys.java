package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ById;
import org.linepack.formats.text.Messages;
import org.linepack.model.Case;
import org.linepack.model.OutageKind;
import org.linepack.model.Uncertainty;
import org.linepack.model.Uncertainty.Cold;
import org.linepack.model.Uncertainty.Failure;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;

/** The keys under {@code uncertainty}. */
final class UncertaintyKeys {
    /** In place of an id, it stands for each element of the kind that has no entry of its own. */
    private static final String ALL = "all";

    private static final ValueType.Range CORRELATION = ANY.from(-1).upTo(1);
    private static final ValueType.Range ERROR = NOT_NEGATIVE.upTo(50);

    private static final KeySet<Cold> COLD = KeySet.withDefaults(Cold.DEFAULTS);
    private static final Key<Number> HOURS =
            COLD.key("hours", POSITIVE, Cold::hours).means("Its correlation time (%s).");
    private static final Key<Number> WITH_LOAD =
            COLD.key("loadCorrelation", CORRELATION, Cold::loadCorrelation).means("With the load's error (%s).");
    private static final Key<Number> WITH_HEAT =
            COLD.key("heatCorrelation", CORRELATION, Cold::heatCorrelation).means("With the heat demands' error (%s).");
    private static final Key<Number> WITH_WIND =
            COLD.key("windCorrelation", CORRELATION, Cold::windCorrelation).means("With each wind farm's error (%s).");
    private static final Key<Number> FACTOR = COLD.key(
                    "outageFactor", ANY.from(1).upTo(10), Cold::outageFactor)
            .means("How many times as likely a failure is for each standard deviation of cold (%s).");

    private static final KeySet<Failure> FAILURE = new KeySet<>();
    private static final Key<Number> OUTAGE = FAILURE.key(
                    "outagePercent", NOT_NEGATIVE.upTo(90), Failure::outagePercent)
            .means("Its forced outage rate: the share of a long time for which it is out.");
    private static final Key<Number> REPAIR =
            FAILURE.key("repairHours", POSITIVE, 24, Failure::repairHours).means("The mean length of an outage (%s).");
    private static final KeySet<Failure> PARTIAL = new KeySet<Failure>().including(FAILURE, Optional::of);
    private static final Key<Number> LOST = PARTIAL.key("lostPercent", POSITIVE.upTo(100), 100, Failure::lostPercent)
            .means("How much of its maxMw or maxKgPerS an outage takes (%s).");

    static final KeySet<Case> UNCERTAINTY = new KeySet<>();
    private static final Key<Number> LOAD = UNCERTAINTY
            .key("loadPercent", ERROR, 0, day -> of(day).loadPercent())
            .means("The standard deviation of the load's error, as a share of its forecast (%s).");
    private static final Key<Number> HEAT = UNCERTAINTY
            .key("heatPercent", ERROR, 0, day -> of(day).heatPercent())
            .means("The same for the heat demands (%s).");
    private static final Key<?> WEATHER = UNCERTAINTY
            .key("cold", COLD, day -> of(day).cold())
            .means("How the draws move together with a cold that nobody forecast.");
    private static final Map<OutageKind, Key<?>> KINDS = new EnumMap<>(OutageKind.class);

    static {
        for (OutageKind kind : OutageKind.values()) {
            KeySet<Failure> keys = kind == OutageKind.UNIT || kind == OutageKind.SUPPLIER ? PARTIAL : FAILURE;
            KINDS.put(
                    kind,
                    UNCERTAINTY
                            .key(kind.label() + "s", new ById<>(keys), day -> byId(day, kind))
                            .means("Forced outages by id; " + ALL + " stands for every other " + kind.label() + "."));
        }
    }

    private UncertaintyKeys() {}

    static Uncertainty read(CaseSection keys, PowerNetwork power, GasNetwork gas) {
        CaseSection cold = keys.at(WEATHER);
        List<Failure> failures = new ArrayList<>();
        KINDS.forEach((kind, key) -> failures.addAll(failures(keys.at(key), kind, power, gas)));
        if (keys.number(LOAD) > 0 && power.isEmpty()) {
            keys.at(LOAD).warn("has no effect, because the case has no grid");
        }
        if (keys.number(HEAT) > 0 && gas.demands().isEmpty()) {
            keys.at(HEAT).warn("has no effect, because the case has no gas.demands");
        }
        return new Uncertainty(
                keys.number(LOAD),
                keys.number(HEAT),
                new Cold(
                        cold.number(HOURS),
                        cold.number(WITH_LOAD),
                        cold.number(WITH_HEAT),
                        cold.number(WITH_WIND),
                        cold.number(FACTOR)),
                failures);
    }

    private static List<Failure> failures(CaseSection byId, OutageKind kind, PowerNetwork power, GasNetwork gas) {
        List<String> ids = kind.ids(power, gas);
        ElementIds known = new ElementIds(kind.label(), ids);
        byId.entries().keySet().stream().filter(id -> !id.equals(ALL)).forEach(id -> known.find(id, byId.at(id)));
        List<Failure> failures = new ArrayList<>();
        for (int e = 0; e < ids.size(); e++) {
            String id = byId.has(ids.get(e)) || ids.contains(ALL) ? ids.get(e) : ALL;
            if (byId.has(id)) {
                CaseSection keys = byId.at(id);
                failures.add(new Failure(kind, e, keys.number(OUTAGE), keys.number(REPAIR), keys.number(LOST)));
                if (kind == OutageKind.SUPPLIER
                        && keys.number(LOST) < 100
                        && Double.isInfinite(gas.suppliers().get(e).maxKgPerS())) {
                    keys.at(LOST)
                            .error("is a share of maxKgPerS, but the supplier " + Messages.quote(ids.get(e))
                                    + " has none");
                }
            }
        }
        return failures;
    }

    private static Uncertainty of(Case day) {
        return day.settings().uncertainty().orElseThrow();
    }

    private static Map<String, Failure> byId(Case day, OutageKind kind) {
        List<String> ids = kind.ids(day.power(), day.gas());
        return KeySet.byId(
                of(day).failures().stream()
                        .filter(failure -> failure.kind() == kind)
                        .toList(),
                failure -> ids.get(failure.element()),
                failure -> failure);
    }
}
