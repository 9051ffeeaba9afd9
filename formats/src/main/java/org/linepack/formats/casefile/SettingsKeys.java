package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.LIMIT;
import static org.linepack.formats.keys.ValueType.Range.MINUTES;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;
import static org.linepack.formats.keys.ValueType.Range.whole;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.model.AdmmSettings;
import org.linepack.model.CommitmentSettings;
import org.linepack.model.FrpSettings;
import org.linepack.model.FrpSettings.ShortfallStep;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings;
import org.linepack.model.WarningSettings;
import org.linepack.model.power.PowerNetwork;

/** The keys under {@code frp}, {@code admm}, {@code commitment} and {@code replay}, and the settings that they describe. */
public final class SettingsKeys {
    private static final KeySet<ShortfallStep> STEP = new KeySet<>();
    private static final Key<Number> STEP_MW =
            STEP.key("mw", LIMIT.above(0), ShortfallStep::mw).means("The width of the step. The last has no end.");
    private static final Key<Number> STEP_COST =
            STEP.key("cost", NOT_NEGATIVE, ShortfallStep::usdPerMwh).means("Its price in $/MWh.");

    static final KeySet<FrpSettings> FRP =
            KeySet.withDefaults(FrpSettings.defaults(PowerNetwork.EMPTY.shedCostUsdPerMwh()));
    private static final Key<Number> PERCENT_OF_PEAK = FRP.key(
                    "percentOfPeakPerHour", NOT_NEGATIVE, FrpSettings::percentOfPeakPerHour)
            .means("The requirement, as a share of peak load each hour (%s).");
    private static final Key<Number> PERCENTILE = FRP.optionalNumber(
                    "percentile", POSITIVE.upTo(100), FrpSettings::percentile)
            .means("Sizes the requirement from past forecast errors instead.");
    private static final Key<Number> HISTORY_DAYS = FRP.key("historyDays", whole(1, 36_600), FrpSettings::historyDays)
            .means("The days of errors that the percentile is taken over (%s).");
    public static final Key<?> SHORTFALL_COST = FRP.key(
                    "shortfallCost",
                    new ValueType.Either<>(NOT_NEGATIVE, new ListOf<>(STEP), new ListOf<>(STEP)),
                    FrpSettings::shortfallCost)
            .means("The $/MWh of requirement left unmet, or steps of it (a quarter of shedCost).");
    private static final Key<Boolean> SHARES_RAMP = FRP.key("sharesRamp", SWITCH, FrpSettings::sharesRamp)
            .means("Whether scheduled movement uses up an award's ramp (%s).");
    private static final Key<Number> DEPLOY_MINUTES = FRP.key(
                    "deployMinutes", MINUTES.from(5), FrpSettings::deployMinutes)
            .means("How long the deliverability test adds awards (%s).");
    private static final Key<Number> HOLD_MINUTES = FRP.key("holdMinutes", MINUTES.from(5), FrpSettings::holdMinutes)
            .means("How long the deliverability test runs (%s).");
    private static final Key<Boolean> DELIVERABLE = FRP.key("deliverable", SWITCH, FrpSettings::deliverable)
            .means("Whether to award only what both networks can deliver (%s).");

    static final KeySet<AdmmSettings> ADMM = KeySet.withDefaults(AdmmSettings.DEFAULTS);
    private static final Key<Number> RHO =
            ADMM.key("rho", POSITIVE, AdmmSettings::rho).means("The first penalty, in $/h per MW squared (%s).");
    private static final Key<Number> ALPHA =
            ADMM.key("alpha", POSITIVE, AdmmSettings::alpha).means("The first solver tolerance (%s).");
    private static final Key<Number> BETA =
            ADMM.key("beta", ANY.from(1), AdmmSettings::beta).means("The factor by which the tolerance falls (%s).");
    private static final Key<Number> DELTA =
            ADMM.key("delta", ANY.from(1), AdmmSettings::delta).means("The factor by which the penalty changes (%s).");
    private static final Key<Number> OMEGA = ADMM.key("omega", ANY.from(1), AdmmSettings::omega)
            .means("The ratio of the residuals at which the penalty changes (%s).");
    private static final Key<Number> EPSILON = ADMM.key("epsilon", POSITIVE, AdmmSettings::epsilon)
            .means("The relative gap that counts as agreement (%s).");
    private static final Key<Number> MAX_ITERATIONS = ADMM.key(
                    "maxIterations", whole(1, 1_000_000), AdmmSettings::maxIterations)
            .means("The most iterations (%s).");

    public static final KeySet<CommitmentSettings> COMMITMENT = KeySet.withDefaults(CommitmentSettings.DEFAULTS);
    private static final Key<Number> GAP_PERCENT = COMMITMENT
            .key("gapPercent", NOT_NEGATIVE.upTo(100), CommitmentSettings::gapPercent)
            .means("The search stops once no commitment can be cheaper by more than this (%s).");
    private static final Key<Number> MAX_NODES = COMMITMENT
            .key("maxNodes", whole(1, 1_000_000_000), CommitmentSettings::maxNodes)
            .means("The most branch-and-bound nodes of one search (%s).");

    static final KeySet<ReplaySettings> REPLAY = KeySet.withDefaults(ReplaySettings.DEFAULTS);
    private static final Key<String> GAS_CONTROL = REPLAY.key(
                    "gasControl",
                    choice("pressure", "flow", "responsive"),
                    replay -> replay.gasControl().name().toLowerCase(Locale.ROOT))
            .means("What suppliers hold to the plan, and whether they leave it to avoid a cut (%s).");
    private static final Key<Number> LOOK_AHEAD = REPLAY.key("lookAhead", whole(0, 288), ReplaySettings::lookAhead)
            .means("The intervals that real-time dispatch looks ahead (%s).");
    private static final Key<String> ON_WARNING = REPLAY.key(
                    "onWarning",
                    choice("advise", "act"),
                    replay -> replay.warning().act() ? "act" : "advise")
            .means("Whether a warning only names its remedy, or the replay takes it (%s).");
    private static final Key<Boolean> REMEDIES = REPLAY.key(
                    "remedies", SWITCH, replay -> replay.warning().remedies())
            .means("Whether a warning that is not acted on carries a tested remedy (%s).");
    private static final Key<Number> WARNING_PERCENT = REPLAY.key(
                    "warningPercent",
                    ANY.from(10).upTo(100),
                    replay -> replay.warning().chancePercent())
            .means("The chance of a fuel cut at which the warning comes (%s).");
    private static final Key<Number> WIND_ERROR_PERCENT = REPLAY.optionalNumber(
                    "windErrorPercent",
                    NOT_NEGATIVE.upTo(100),
                    replay -> replay.warning().windErrorPercent())
            .means(
                    "The standard deviation of a wind farm's forecast error, as a share of its capacity (from the history, or 15).");
    private static final Key<Number> WIND_ERROR_HOURS = REPLAY.optionalNumber(
                    "windErrorHours", POSITIVE, replay -> replay.warning().windErrorHours())
            .means("The correlation time of that error (from the history, or 6).");

    static {
        FRP.writeTogether(frp -> List.of(PERCENTILE, PERCENT_OF_PEAK));
    }

    private SettingsKeys() {}

    static FrpSettings frp(CaseSection frp, double shedCostUsdPerMwh) {
        FrpSettings usual = FrpSettings.defaults(shedCostUsdPerMwh);
        int deployMinutes = minutes(frp, DEPLOY_MINUTES, usual.deployMinutes());
        int holdMinutes = minutes(frp, HOLD_MINUTES, Math.max(usual.holdMinutes(), deployMinutes));
        frp.requireOrder(DEPLOY_MINUTES, deployMinutes, HOLD_MINUTES, holdMinutes);
        return new FrpSettings(
                frp.number(PERCENT_OF_PEAK),
                frp.optional(PERCENTILE),
                frp.whole(HISTORY_DAYS),
                frp.has(SHORTFALL_COST) ? steps(frp.at(SHORTFALL_COST)) : usual.shortfallCost(),
                frp.flag(SHARES_RAMP),
                deployMinutes,
                holdMinutes,
                frp.flag(DELIVERABLE));
    }

    private static int minutes(CaseSection keys, Key<Number> name, int otherwise) {
        int minutes = keys.whole(name, otherwise);
        if (minutes % Horizon.INTERVAL_MINUTES != 0) {
            keys.at(name).error("must be a multiple of " + Horizon.INTERVAL_MINUTES + ", but is " + minutes);
        }
        return minutes;
    }

    private static List<ShortfallStep> steps(CaseSection cost) {
        if (!(cost.node() instanceof KeyTree.Items)) {
            return List.of(new ShortfallStep(Double.POSITIVE_INFINITY, cost.number()));
        }
        List<CaseSection> listed = cost.items();
        if (listed.isEmpty()) {
            cost.error("must have at least one step");
        }
        List<ShortfallStep> steps = new ArrayList<>();
        for (CaseSection step : listed) {
            boolean last = steps.size() == listed.size() - 1;
            double usdPerMwh = step.number(STEP_COST);
            if (!steps.isEmpty() && usdPerMwh < steps.get(steps.size() - 1).usdPerMwh()) {
                step.error("must not fall from one step to the next");
            }
            steps.add(new ShortfallStep(last ? Double.POSITIVE_INFINITY : step.number(STEP_MW), usdPerMwh));
        }
        return steps;
    }

    static AdmmSettings admm(CaseSection admm) {
        return new AdmmSettings(
                admm.number(RHO),
                admm.number(ALPHA),
                admm.number(BETA),
                admm.number(DELTA),
                admm.number(OMEGA),
                admm.number(EPSILON),
                admm.whole(MAX_ITERATIONS));
    }

    public static CommitmentSettings commitment(CaseSection commitment) {
        return new CommitmentSettings(commitment.number(GAP_PERCENT), commitment.whole(MAX_NODES));
    }

    static ReplaySettings replay(CaseSection replay) {
        String control = replay.text(GAS_CONTROL).toUpperCase(Locale.ROOT);
        return new ReplaySettings(
                ReplaySettings.GasControl.valueOf(control),
                replay.whole(LOOK_AHEAD),
                new WarningSettings(
                        replay.text(ON_WARNING).equalsIgnoreCase("act"),
                        replay.flag(REMEDIES),
                        replay.number(WARNING_PERCENT),
                        replay.optional(WIND_ERROR_PERCENT),
                        replay.optional(WIND_ERROR_HOURS)));
    }
}
