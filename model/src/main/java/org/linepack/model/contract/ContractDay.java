package org.linepack.model.contract;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Carryover;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** What one contract allows through a run, and what is nominated on it. It is immutable, and reads only the forecast. */
public final class ContractDay {
    /** A take this far over its limit is a solver's rounding: a few hundred watts of a turbine. */
    public static final double ROUNDING_KG_PER_S = 1e-5;

    /** The cycle of a plan's nomination, where the contract has none for it. */
    private static final String PLAN = "plan";

    /**
     * A chance to raise the rate.
     *
     * @param interval the last that is measured by then
     * @param first the interval from which the new rate holds; it may lie after the run
     */
    public record Deadline(int interval, String cycle, int first, GasDaySpan gasDay) {}

    private final Case day;
    private final int index;
    private final Contract contract;
    private final List<Integer> units;
    private final List<GasDaySpan> gasDays;
    private final List<GasDaySpan> gasDayOf;
    private final ContractAccount given;
    private final Values forecastShare;
    private final double fullKgPerS;

    private ContractDay(Case day, int index) {
        this.day = day;
        this.index = index;
        contract = day.gas().contracts().get(index);
        List<String> ids = day.power().units().stream().map(Unit::id).toList();
        units = contract.units().stream().map(ids::indexOf).filter(u -> u >= 0).toList();
        Carryover carried = day.initial().carried();
        Double takenKg = carried.takenKg().get(index);
        gasDays = GasDaySpan.all(
                contract, day.horizon(), takenKg == null ? OptionalDouble.empty() : OptionalDouble.of(takenKg));
        gasDayOf = gasDays.stream()
                .flatMap(span -> span.intervals().mapToObj(t -> span))
                .toList();
        given = new ContractAccount(
                carried.nominations().getOrDefault(index, List.of()),
                gasDays.get(0).takenBeforeKg());
        forecastShare =
                Values.of(gasDayOf.size(), t -> Math.min(1, forecast(Quantity.CONTRACT_SHARE_PERCENT, index, t) / 100));
        fullKgPerS = burnKgPerS(u -> Math.max(
                day.power().units().get(u).maxMw(),
                Values.of(gasDayOf.size(), t -> forecast(Quantity.UNIT_MAX_MW, u, t))
                        .max()));
    }

    /** In the case's order. A case with no grid has none, since it has no units to hold to them. */
    public static List<ContractDay> all(Case day) {
        return IntStream.range(
                        0, day.power().isEmpty() ? 0 : day.gas().contracts().size())
                .mapToObj(index -> new ContractDay(day, index))
                .toList();
    }

    public Contract contract() {
        return contract;
    }

    public int index() {
        return index;
    }

    /** Their indices in the grid, in the contract's order. */
    public List<Integer> units() {
        return units;
    }

    public boolean isHard() {
        return contract.overrunUsdPerKg().isEmpty();
    }

    public List<GasDaySpan> gasDays() {
        return gasDays;
    }

    public GasDaySpan gasDayOf(int interval) {
        return gasDayOf.get(interval);
    }

    public FuelCurve fuel(int unit) {
        return day.power().units().get(unit).fuel().orElseThrow();
    }

    /** What its units burn together at some outputs, which are by unit. */
    public double burnKgPerS(IntToDoubleFunction mw) {
        return sum(u -> fuel(u).kgPerS(Math.max(0, mw.applyAsDouble(u))));
    }

    /** The sum over its units of some values by unit. */
    public double sum(IntToDoubleFunction ofUnit) {
        return Values.of(units.size(), k -> ofUnit.applyAsDouble(units.get(k))).sum();
    }

    /** The most that a plan can count on in an interval; infinite if the units could not burn that much. */
    public double plannableKgPerS(int interval) {
        double rate = isSettled(gasDayOf(interval))
                ? nominated(given, interval).kgPerS()
                : Math.min(fullKgPerS, gasDayOf(interval).mostKgPerS());
        double kgPerS = ratableKgPerS(rate, forecastShare.get(interval));
        return kgPerS < fullKgPerS ? kgPerS : Double.POSITIVE_INFINITY;
    }

    /** The most that a plan can count on in its part of a gas day; infinite likewise. */
    public double plannableKg(GasDaySpan gasDay) {
        double mostKg = gasDay.intervals()
                        .mapToDouble(t -> Math.min(fullKgPerS, plannableKgPerS(t)))
                        .sum()
                * Horizon.INTERVAL_SECONDS;
        return gasDay.quotaKg() < mostKg ? gasDay.quotaKg() : Double.POSITIVE_INFINITY;
    }

    /** The account before the run, with each gas day nominated for a burn, which is by interval. */
    ContractAccount opened(Values needKgPerS) {
        ContractAccount account = given;
        for (GasDaySpan gasDay : gasDays) {
            if (!isSettled(gasDay)) {
                double kgPerS = rateFor(gasDay, gasDay.first(), gasDay.end(), needKgPerS::get);
                account = raised(
                        account,
                        gasDay,
                        new Nomination(day.horizon().instant(gasDay.first()), planCycle(gasDay), kgPerS));
            }
        }
        return account;
    }

    /** The deadlines that fall within the run, for the gas days that it covers. */
    public List<Deadline> deadlines() {
        NominationCalendar calendar = contract.calendar();
        List<Deadline> deadlines = new ArrayList<>();
        for (GasDaySpan gasDay : gasDays) {
            for (NominationCalendar.Cycle cycle : calendar.cycles()) {
                Instant deadline = calendar.instant(calendar.deadline(cycle, gasDay.date()));
                int interval = day.horizon().intervalFrom(deadline.plusSeconds(1)) - 1;
                int first = Math.max(interval + 1, day.horizon().intervalFrom(flow(cycle, gasDay)));
                if (interval >= 0
                        && interval < gasDayOf.size()
                        && day.horizon().instant(first).isBefore(gasDay.finish())) {
                    deadlines.add(new Deadline(interval, cycle.name(), first, gasDay));
                }
            }
        }
        return deadlines;
    }

    /**
     * The account after a deadline. The rate is raised if it would not allow a burn, and is never lowered. A pipeline that
     * has had to curtail confirms no more to make up for it, so a curtailment that nobody forecast does not count.
     *
     * @param needKgPerS by interval of the run; its last stands for the time after it
     */
    public ContractAccount renominated(ContractAccount account, Deadline deadline, IntToDoubleFunction needKgPerS) {
        GasDaySpan gasDay = deadline.gasDay();
        int first = Math.min(deadline.first(), gasDay.end() - 1);
        Instant from = day.horizon().instant(deadline.first());
        double heldKgPerS =
                account.at(from, gasDay.start()).map(Nomination::kgPerS).orElse(0.0);
        boolean enough = IntStream.range(first, gasDay.end())
                .allMatch(t -> needKgPerS.applyAsDouble(t)
                        <= ratableKgPerS(heldKgPerS, forecastShare.get(t)) + ROUNDING_KG_PER_S);
        double kgPerS = rateFor(gasDay, first, gasDay.end(), needKgPerS);
        return enough || kgPerS <= heldKgPerS + ROUNDING_KG_PER_S
                ? account
                : raised(account, gasDay, new Nomination(from, deadline.cycle(), kgPerS));
    }

    /** The rate for a burn in some intervals of a gas day: its mean, or more where its peak needs it. */
    public double rateFor(GasDaySpan gasDay, int first, int end, IntToDoubleFunction needKgPerS) {
        Values need = Values.of(end - first, k -> needKgPerS.applyAsDouble(first + k));
        double forPeakKgPerS = Values.of(
                        need.size(),
                        k -> forecastShare.get(first + k) > 0
                                ? need.get(k) / ratableKgPerS(1, forecastShare.get(first + k))
                                : 0)
                .max();
        // Asking for more than the units can burn would undo any curtailment.
        double mostKgPerS = Math.min(gasDay.mostKgPerS(), Math.max(fullKgPerS, need.max()));
        return Math.min(mostKgPerS, Math.max(need.sum() / need.size(), forPeakKgPerS));
    }

    public Nomination nominated(ContractAccount account, int interval) {
        Instant instant = day.horizon().instant(interval);
        return account.at(instant, gasDayOf(interval).start()).orElseGet(() -> new Nomination(instant, PLAN, 0));
    }

    /** The most that the units may take in an interval with no overrun, when this share of the nomination flows. */
    public double allowedKgPerS(ContractAccount account, int interval, double share) {
        GasDaySpan gasDay = gasDayOf(interval);
        double leftKg = Math.max(0, gasDay.takenBeforeKg() + gasDay.quotaKg() - account.takenKg());
        return Math.min(ratableKgPerS(nominated(account, interval).kgPerS(), share), leftKg / Horizon.INTERVAL_SECONDS);
    }

    /** By how much a take is over what is allowed; zero for rounding. */
    public static double excessKgPerS(double takenKgPerS, double allowedKgPerS) {
        return takenKgPerS > allowedKgPerS + ROUNDING_KG_PER_S ? takenKgPerS - allowedKgPerS : 0;
    }

    /** The account after an interval in which this much was taken, overruns aside. */
    public ContractAccount after(ContractAccount account, int interval, double takenKgPerS) {
        Instant finish = gasDayOf(interval).finish();
        return day.horizon().instant(interval + 1).isBefore(finish)
                ? new ContractAccount(account.nominations(), account.takenKg() + takenKgPerS * Horizon.INTERVAL_SECONDS)
                : new ContractAccount(
                        account.nominations().stream()
                                .filter(one -> !one.from().isBefore(finish))
                                .toList(),
                        0);
    }

    public double forecastShare(int interval) {
        return forecastShare.get(interval);
    }

    private double ratableKgPerS(double rateKgPerS, double share) {
        return contract.hourlyPercent() / 100 * share * rateKgPerS;
    }

    private static ContractAccount raised(ContractAccount account, GasDaySpan gasDay, Nomination asked) {
        return account.raised(asked, gasDay.start(), gasDay.finish());
    }

    /** Whether a gas day is under way with a given rate, and the plan had no cycle in which to raise it. */
    private boolean isSettled(GasDaySpan gasDay) {
        Instant start = day.horizon().start();
        return gasDay.start().isBefore(start)
                && given.at(start, gasDay.start()).isPresent()
                && flowing(gasDay).noneMatch(cycle -> flow(cycle, gasDay).isAfter(gasDay.start()));
    }

    /** A plan is made the day before: in time for a gas day's first cycle, or for the latest of one that is under way. */
    private String planCycle(GasDaySpan gasDay) {
        boolean underWay = given.at(day.horizon().start(), gasDay.start()).isPresent()
                && gasDay.start().isBefore(day.horizon().start());
        return flowing(gasDay)
                .reduce((earlier, later) -> underWay ? later : earlier)
                .map(NominationCalendar.Cycle::name)
                .orElse(PLAN);
    }

    /** The cycles that flow by the run's first interval of a gas day. */
    private Stream<NominationCalendar.Cycle> flowing(GasDaySpan gasDay) {
        return contract.calendar().cycles().stream()
                .filter(cycle -> !flow(cycle, gasDay).isAfter(day.horizon().instant(gasDay.first())));
    }

    private Instant flow(NominationCalendar.Cycle cycle, GasDaySpan gasDay) {
        return contract.calendar().instant(contract.calendar().flow(cycle, gasDay.date()));
    }

    private double forecast(Quantity quantity, int element, int interval) {
        return day.forecast().value(new Signal(quantity, element), day.horizon().instant(interval));
    }
}
