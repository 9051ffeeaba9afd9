package org.linepack.model.testing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.linepack.model.FrpSettings;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Settings;

/** The calls of {@link TestCase} that change the settings of the ramping product and of the replay. */
public abstract class SettingsBuilder extends PipelineBuilder {
    public static final double SHED_USD_PER_MWH = 1000;

    double shedUsdPerMwh = SHED_USD_PER_MWH;
    Settings settings = Settings.defaults(SHED_USD_PER_MWH);

    /** Sets the value of lost load, and the cost of an FRP shortfall to a quarter of it. */
    public TestCase shedCost(double usdPerMwh) {
        shedUsdPerMwh = usdPerMwh;
        return shortfallCost(FrpSettings.defaults(usdPerMwh).shortfallCost());
    }

    public TestCase shortfallCost(List<FrpSettings.ShortfallStep> steps) {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                steps,
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase frpPercent(double percentOfPeakPerHour) {
        return frp(f -> new FrpSettings(
                percentOfPeakPerHour,
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase frpPercentile(double percentile, int historyDays) {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                OptionalDouble.of(percentile),
                historyDays,
                f.shortfallCost(),
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase sharesRamp() {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                true,
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase deployment(int deployMinutes, int holdMinutes) {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                f.sharesRamp(),
                deployMinutes,
                holdMinutes,
                f.deliverable()));
    }

    public TestCase deliverable() {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                true));
    }

    public TestCase gasControl(ReplaySettings.GasControl control) {
        return settings(s -> s.withReplay(new ReplaySettings(control, s.replay().lookAhead())));
    }

    public TestCase lookAhead(int intervals) {
        return settings(s -> s.withReplay(new ReplaySettings(s.replay().gasControl(), intervals)));
    }

    public TestCase settings(UnaryOperator<Settings> change) {
        settings = change.apply(settings);
        return self();
    }

    private TestCase frp(UnaryOperator<FrpSettings> change) {
        return settings(s -> s.withFrp(change.apply(s.frp())));
    }
}
