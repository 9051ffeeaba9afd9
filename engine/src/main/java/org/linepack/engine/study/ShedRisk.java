package org.linepack.engine.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.apache.commons.statistics.interval.Interval;
import org.linepack.engine.results.DayOutcome;
import org.linepack.engine.results.ShedCause;
import org.linepack.model.Values;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.realtime.remedy.Calibration;
import org.linepack.report.StudyOverview.Estimate;

/** What many replayed days add up to. It keeps one number for each. */
public final class ShedRisk {
    /** A kilowatt-hour is far above what the solvers leave, and far below any real shed. */
    public static final double NO_SHED_MWH = 1e-3;

    public static final int CONFIDENCE_PERCENT = 95;

    static final double ERROR_RATE = 1 - CONFIDENCE_PERCENT / 100.0;
    private static final int WORST_DAYS = 5;
    private static final int RISKIEST_HOURS = 3;
    private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /**
     * One replayed day.
     *
     * @param scenario from 1, or 0 for the day's actual series
     */
    public record Sample(int day, int scenario, double shedMwh) {}

    private final int[] shedRunsByHour = new int[DayOutcome.HOURS];
    private final double[] shedMwhByHour = new double[DayOutcome.HOURS];
    private final List<Sample> worst = new ArrayList<>();
    private final List<Double> shedMwh = new ArrayList<>();
    private final RunningMean meanMwh = new RunningMean();
    private final RunningMean heatCutKg = new RunningMean();
    private final Map<ShedCause, RunningMean> byCauseMwh = new EnumMap<>(ShedCause.class);
    private WarningScore warnings = WarningScore.NONE;
    private Calibration calibration = Calibration.NONE;
    private int runs;
    private int shedRuns;

    private double shedForFuelMwh;

    void add(int day, int scenario, DayOutcome outcome) {
        runs++;
        shedMwh.add(outcome.shedMwh());
        meanMwh.add(outcome.shedMwh());
        heatCutKg.add(outcome.heatCutKg());
        for (ShedCause cause : ShedCause.values()) {
            byCauseMwh.computeIfAbsent(cause, any -> new RunningMean()).add(outcome.shedMwh(cause));
        }

        shedForFuelMwh += outcome.shedForFuelMwh();
        warnings = warnings.plus(outcome.warnings());
        calibration = calibration.plus(outcome.calibration());
        for (int hour = 0; hour < DayOutcome.HOURS; hour++) {
            double mwh = outcome.shedMwhByHour().get(hour);
            shedMwhByHour[hour] += mwh;
            shedRunsByHour[hour] += mwh > NO_SHED_MWH ? 1 : 0;
        }
        if (outcome.shedMwh() > NO_SHED_MWH) {
            shedRuns++;
            worst.add(new Sample(day, scenario, outcome.shedMwh()));
            worst.sort(Comparator.comparingDouble(Sample::shedMwh).reversed());
            worst.subList(Math.min(WORST_DAYS, worst.size()), worst.size()).clear();
        }
    }

    public int runs() {
        return runs;
    }

    public int shedRuns() {
        return shedRuns;
    }

    /** The chance that a day sheds load, with Wilson's interval, which still holds when none or all do. */
    public Estimate shedChancePercent() {
        if (runs == 0) {
            return UNKNOWN;
        }
        Interval interval = BinomialConfidenceInterval.WILSON_SCORE.fromErrorRate(runs, shedRuns, ERROR_RATE);
        return new Estimate(100.0 * shedRuns / runs, 100 * interval.getLowerBound(), 100 * interval.getUpperBound());
    }

    /** The mean shed of a day, with Student's interval cut off at zero. One day alone gives no interval. */
    public Estimate expectedShedMwh() {
        return meanMwh.estimate();
    }

    /** The part of it that has one cause. */
    public Estimate expectedShedMwh(ShedCause cause) {
        return byCauseMwh.getOrDefault(cause, new RunningMean()).estimate();
    }

    public Estimate expectedHeatCutKg() {
        return heatCutKg.estimate();
    }

    public Optional<ShedTail> tail() {
        return ShedTail.of(shedMwh.stream().mapToDouble(mwh -> mwh));
    }

    /** How much of all the shed was for lack of fuel; 0 if there was none. */
    public double fuelSharePercent() {
        return shedRuns == 0
                ? 0
                : Math.min(100, 100 * shedForFuelMwh / (expectedShedMwh().mean() * runs));
    }

    Values shedChancePercentByHour() {
        return Values.of(DayOutcome.HOURS, hour -> 100.0 * shedRunsByHour[hour] / runs);
    }

    Values expectedShedMwhByHour() {
        return Values.of(DayOutcome.HOURS, hour -> shedMwhByHour[hour] / runs);
    }

    /** The few local hours with the most expected shed, the worst first. */
    public List<Integer> riskiestHours() {
        return IntStream.range(0, DayOutcome.HOURS)
                .filter(hour -> shedRunsByHour[hour] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> -shedMwhByHour[hour]))
                .limit(RISKIEST_HOURS)
                .toList();
    }

    /** The few days that shed most, the worst first. */
    public List<Sample> worst() {
        return List.copyOf(worst);
    }

    public Calibration calibration() {
        return calibration;
    }

    public WarningScore warnings() {
        return warnings;
    }
}
