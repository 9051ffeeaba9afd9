package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;

import java.util.List;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;

/** The keys under a unit's {@code commit}. */
public final class CommitKeys {
    private static final ValueType.Range HOURS = NOT_NEGATIVE.upTo(366 * 24);
    private static final KeySet<StartCost> STEP = new KeySet<>();
    public static final Key<Number> AFTER_HOURS_OFF = STEP.key("afterHoursOff", NOT_NEGATIVE, StartCost::afterHoursOff)
            .means("The time off from which this cost holds. The first step holds for any shorter time too.");
    public static final Key<Number> STEP_COST =
            STEP.key("cost", NOT_NEGATIVE, StartCost::usd).means("The cost of a start in $.");

    static final KeySet<CommitRules> COMMIT = KeySet.withDefaults(CommitRules.DEFAULTS);
    public static final Key<?> START_COST = COMMIT.key(
                    "startCost",
                    new ValueType.Either<>(NOT_NEGATIVE, new ListOf<>(STEP), new ListOf<>(STEP)),
                    CommitRules::startCosts)
            .means("The $ that a start costs, its fuel included, or steps of it by hours off (0).");
    public static final Key<Number> START_FUEL = COMMIT.key("startFuelKg", NOT_NEGATIVE, CommitRules::startFuelKg)
            .means("The gas that a start takes from the pipeline (%s).");
    public static final Key<Number> MIN_UP =
            COMMIT.key("minUpHours", HOURS, CommitRules::minUpHours).means("The shortest run (%s).");
    public static final Key<Number> MIN_DOWN =
            COMMIT.key("minDownHours", HOURS, CommitRules::minDownHours).means("The shortest time off (%s).");
    public static final Key<Number> START_MINUTES = COMMIT.key(
                    "startMinutes", NOT_NEGATIVE.upTo(ValueType.Range.MINUTES.most()), CommitRules::startMinutes)
            .means("The notice until it is at minMw (%s).");

    private CommitKeys() {}

    static CommitRules read(CaseSection commit) {
        return new CommitRules(
                commit.has(START_COST) ? steps(commit.at(START_COST)) : CommitRules.DEFAULTS.startCosts(),
                commit.number(START_FUEL),
                commit.number(MIN_UP),
                commit.number(MIN_DOWN),
                commit.number(START_MINUTES));
    }

    private static List<StartCost> steps(CaseSection cost) {
        if (!(cost.node() instanceof KeyTree.Items)) {
            return List.of(new StartCost(0, cost.number()));
        }
        List<StartCost> steps = cost.items().stream()
                .map(step -> new StartCost(step.number(AFTER_HOURS_OFF), step.number(STEP_COST)))
                .toList();
        if (steps.isEmpty()) {
            cost.error("must have at least one step");
        }
        for (int s = 1; s < steps.size(); s++) {
            if (steps.get(s).afterHoursOff() <= steps.get(s - 1).afterHoursOff()) {
                cost.items().get(s).error("must rise in afterHoursOff from one step to the next");
            } else if (steps.get(s).usd() < steps.get(s - 1).usd()) {
                cost.items().get(s).error("must not fall with the hours off");
            }
        }
        return steps;
    }
}
