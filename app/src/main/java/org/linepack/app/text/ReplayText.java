package org.linepack.app.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.deliverability.HeldBackSupply;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.study.ShedRisk;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.Offtake;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors.Coverage;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.FuelLimits;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.Replay;

/** A replay in a few plain lines: when and where fuel ran short, and what came of it. */
public final class ReplayText {
    /** Less than this is rounding, in MW and in kg/s. */
    private static final double NONE = 1e-4;

    /** A pressure this close to its limit is at it, as far as one decimal shows. */
    private static final double UNSEEN_BAR = 0.05;

    private final Case day;
    private final Replay replay;

    private ReplayText(Case day, Replay replay) {
        this.day = day;
        this.replay = replay;
    }

    public static List<String> lines(ReplayedDay replayed) {
        ReplayText text = new ReplayText(replayed.planned().day(), replayed.replay());
        Stream<String> causes = Stream.of(
                        text.fuel(),
                        text.trips(),
                        text.heat(),
                        text.lowPressure(),
                        text.setPoints(replayed),
                        text.warning())
                .flatMap(Optional::stream);
        List<PowerResult> grid =
                text.replay.intervals().stream().map(IntervalResult::getPower).toList();
        List<String> responses = new ArrayList<>(
                ActionText.lines(text.day, replayed.planned().plan().schedule(), text.replay.intervals()));
        responses.addAll(ContractText.lines(text.day, replayed.planned().plan().schedule(), grid));
        responses.addAll(new DeviceText(text.day).replayed(grid));
        Stream<String> outcomes = Stream.of(
                        text.shed(),
                        text.shedByDay(),
                        text.overload(),
                        text.surplus(),
                        text.estimates(),
                        replayed.frpCoverage().map(ReplayText::coverage))
                .flatMap(Optional::stream);
        return Stream.concat(Stream.concat(causes, responses.stream()), outcomes)
                .toList();
    }

    static String coverage(Coverage coverage) {
        return CliText.format(
                "The ramp requirement covered the real change in %.1f%% of intervals upwards and %.1f%% downwards.",
                coverage.upPercent(), coverage.downPercent());
    }

    private Optional<String> fuel() {
        Optional<String> byContracts = CliText.when(
                        day.horizon(),
                        t -> grid(t).getContracts().stream().anyMatch(contract -> contract.getRefusedKgPerS() > 0))
                .map(when -> "Contracts refused fuel " + when + ".");
        if (day.gas().isEmpty()) {
            return byContracts;
        }
        int[] units = day.unitsOfOfftakes();
        List<Offtake> offtakes = day.gas().offtakes();
        List<Offtake> starved = IntStream.range(0, units.length)
                .filter(o -> ever(t -> isCutByPipeline(t, o, units[o])))
                .mapToObj(offtakes::get)
                .toList();
        IntPredicate cut = t -> IntStream.range(0, units.length).anyMatch(o -> isCutByPipeline(t, o, units[o]));
        return CliText.when(day.horizon(), cut)
                .map(when -> CliText.list(starved.stream().map(Offtake::id).toList()) + " ran short of fuel " + when
                        + ", with " + lowest(starved.stream().mapToInt(Offtake::junction), cut) + ".")
                .or(() -> Optional.of(uncut(byContracts.isPresent())
                        + "; the lowest pressure was "
                        + lowest(IntStream.range(0, day.gas().junctions().size()), t -> true) + "."
                        + byContracts.map(text -> " " + text).orElse("")));
    }

    /** What is said of a day on which the pipeline gave all that it was asked for. */
    private String uncut(boolean contractsRefused) {
        if (contractsRefused) {
            return "The pipeline cut no fuel";
        }
        return ever(t -> grid(t).getShedForFuelMw() > NONE)
                ? "No fuel was cut that dispatch asked for"
                : "No fuel ran short";
    }

    private boolean isCutByPipeline(int interval, int offtake, int unit) {
        return unit >= 0
                && grid(interval).getFuelCutKgPerS().get(unit) > NONE
                && !FuelLimits.isByContract(grid(interval).getFuelLimits(), offtake);
    }

    private String lowest(IntStream junctions, IntPredicate intervals) {
        IntToDoubleFunction lowestBar =
                j -> IntStream.range(0, replay.intervals().size())
                        .filter(intervals)
                        .mapToDouble(t -> pipeline(t).getJunctionBar().get(j))
                        .min()
                        .orElseThrow();
        int junction = junctions
                .boxed()
                .min(Comparator.comparingDouble(lowestBar::applyAsDouble))
                .orElseThrow();
        return CliText.format(
                "%.1f bar at junction %s",
                lowestBar.applyAsDouble(junction),
                day.gas().junctions().get(junction).id());
    }

    private Optional<String> trips() {
        List<String> units = IntStream.range(0, day.power().units().size())
                .filter(u -> ever(t -> grid(t).getTrippedUnits().contains(u)))
                .mapToObj(u -> day.power().units().get(u).id())
                .toList();
        return CliText.when(day.horizon(), t -> !grid(t).getTrippedUnits().isEmpty())
                .map(when -> "That tripped " + CliText.list(units) + ", off " + when + ".");
    }

    private Optional<String> heat() {
        Values cutKgPerS = replay.series(result ->
                Doubles.values(result.getPipeline().getHeatCutKgPerS()).sum());
        return CliText.when(day.horizon(), t -> cutKgPerS.get(t) > NONE)
                .map(when -> CliText.format(
                        "%,.0f kg of firm heat was cut %s.", cutKgPerS.sum() * Horizon.INTERVAL_SECONDS, when));
    }

    /** Cuts hold only the junctions that have a load, so the others can fall further. */
    private Optional<String> lowPressure() {
        Measurements measurements = new Measurements(day);
        List<Conditions> limits = replay.intervals().stream()
                .map(result -> measurements.conditions(result.getInterval(), result.getMeasured()))
                .toList();
        Table lackingBar = Table.of(
                limits.size(),
                day.gas().junctions().size(),
                (t, j) -> limits.get(t).minBar(j) - pipeline(t).getJunctionBar().get(j));
        IntPredicate low = t -> lackingBar.row(t).max() > UNSEEN_BAR;
        List<Integer> junctions = IntStream.range(0, day.gas().junctions().size())
                .filter(j -> lackingBar.column(j).max() > UNSEEN_BAR)
                .boxed()
                .toList();
        return CliText.when(day.horizon(), low)
                .map(when -> CliText.format(
                        "Pressure was below minBar at %s %s, by as much as %.1f bar.",
                        CliText.list(junctions.stream()
                                .map(j -> day.gas().junctions().get(j).id())
                                .toList()),
                        when,
                        junctions.stream()
                                .mapToDouble(j -> lackingBar.column(j).max())
                                .max()
                                .orElseThrow()));
    }

    private Optional<String> setPoints(ReplayedDay replayed) {
        boolean isCut = ever(t -> Doubles.values(grid(t).getFuelCutKgPerS()).sum()
                        + Doubles.values(pipeline(t).getHeatCutKgPerS()).sum()
                > NONE);
        List<HeldBackSupply.Finding> findings = isCut ? replayed.heldBackSupply() : List.of();
        List<String> others = findings.stream().skip(1).map(this::supplier).toList();
        return findings.stream()
                .findFirst()
                .map(first -> describe(first)
                        + (others.isEmpty() ? "" : " Raising " + CliText.list(others) + " would also have helped."));
    }

    private String describe(HeldBackSupply.Finding finding) {
        String avoided =
                "would have avoided " + (int) Math.floor(finding.avoidedPercent()) + "% of the gas that was cut.";
        if (finding.supplier().isEmpty()) {
            return "The suppliers had gas to spare, but their set points held them to the planned flows; holding the planned pressures "
                    + avoided;
        }
        return CliText.format(
                "Supplier %s had gas to spare, but its set point held it back (%.1f bar %s, where %.1f is allowed). Raising it all day %s",
                supplier(finding),
                finding.setBar(),
                CliText.when(day.horizon(), t -> t == finding.interval()).orElseThrow(),
                finding.raisedBar(),
                avoided);
    }

    private String supplier(HeldBackSupply.Finding finding) {
        return day.gas().suppliers().get(finding.supplier().orElseThrow()).id();
    }

    private Optional<String> warning() {
        WarningScore score = WarningScore.of(replay.alarms());
        return score.warned() == 0
                ? Optional.of("No warning came before it.").filter(any -> score.missed() > 0)
                : Optional.of("The warning came " + (score.warned() > 1 ? "at least " : "") + score.leastLeadMinutes()
                        + " minutes ahead"
                        + (score.missed() > 0 ? ", but missed " + CliText.count(score.missed(), "other cut") : "")
                        + ".");
    }

    private Optional<String> shed() {
        Replay.Totals totals = replay.totals();
        if (day.power().isEmpty() || totals.shedMwh() <= ShedRisk.NO_SHED_MWH) {
            return day.power().isEmpty() ? Optional.empty() : Optional.of("No load was shed.");
        }
        return CliText.when(day.horizon(), t -> grid(t).getShedMw() > NONE)
                .map(when -> CliText.format(
                        "%s of load (%.2f%%) was shed %s, %s.",
                        CliText.mwh(totals.shedMwh()),
                        totals.shedPercent(),
                        when,
                        CliText.forFuel(100 * totals.shedForFuelMwh() / totals.shedMwh())));
    }

    private Optional<String> shedByDay() {
        if (!day.horizon().spansDays() || replay.totals().shedMwh() <= ShedRisk.NO_SHED_MWH) {
            return Optional.empty();
        }
        Map<LocalDate, Double> mwh = new TreeMap<>();
        IntStream.range(0, day.horizon().intervals())
                .forEach(t -> mwh.merge(
                        day.horizon().time(t).toLocalDate(),
                        grid(t).getShedMw() * Horizon.INTERVAL_HOURS,
                        Double::sum));
        List<String> days = mwh.entrySet().stream()
                .map(own -> (own.getValue() > ShedRisk.NO_SHED_MWH ? CliText.mwh(own.getValue()) : "none") + " on "
                        + own.getKey())
                .toList();
        return Optional.of("By day, that is " + CliText.list(days) + ".");
    }

    private Optional<String> overload() {
        return CliText.when(day.horizon(), t -> grid(t).getOverloadMw() > NONE)
                .map(when -> "No dispatch could keep every line within its limit " + when + ".");
    }

    private Optional<String> surplus() {
        return CliText.when(day.horizon(), t -> grid(t).getSurplusMw() > NONE)
                .map(when -> "To keep the balance, units were forced below their ramp or minimum " + when + ".");
    }

    private Optional<String> estimates() {
        return CliText.when(day.horizon(), t -> replay.intervals().get(t).getEstimated())
                .map(when -> "Measurements were missing, and were estimated, " + when + ".");
    }

    private boolean ever(IntPredicate holds) {
        return IntStream.range(0, replay.intervals().size()).anyMatch(holds);
    }

    private PowerResult grid(int interval) {
        return replay.intervals().get(interval).getPower();
    }

    private PipelineResult pipeline(int interval) {
        return replay.intervals().get(interval).getPipeline();
    }
}
