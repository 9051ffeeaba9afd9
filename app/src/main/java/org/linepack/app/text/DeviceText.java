package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.schemas.Doubles;

/** The sentences on starts, batteries and backup fuel. A case that has none of them gets none. */
final class DeviceText {
    /** Less than this would read as 0.000 MWh. */
    private static final double NO_MWH = 5e-4;

    private final Case day;

    DeviceText(Case day) {
        this.day = day;
    }

    List<String> planned(Schedule schedule) {
        return Stream.concat(
                        schedule.commitment().map(this::commitment).stream(),
                        batteries("In the plan", schedule.batteryMw(), schedule.storedMwh()).stream())
                .toList();
    }

    List<String> replayed(List<PowerResult> grid) {
        List<String> lines = new ArrayList<>();
        extraStarts(grid).ifPresent(lines::add);
        batteries(
                        "In the replay",
                        Doubles.table(
                                grid.stream().map(PowerResult::getBatteryMw).toList()),
                        Doubles.table(
                                grid.stream().map(PowerResult::getStoredMwh).toList()))
                .ifPresent(lines::add);
        backupFuel(grid).ifPresent(lines::add);
        return lines;
    }

    private String commitment(Commitment chosen) {
        int starts = chosen.starts(day);
        String sentence = "Its commitment of " + CliText.count(day.power().committedUnits().length, "unit") + " has "
                + (starts == 0
                        ? "no start"
                        : CliText.count(starts, "start") + ", for "
                                + CliText.usd(chosen.startCostUsd().sum()));
        if (Double.isNaN(chosen.gapPercent())) {
            return sentence + ".";
        }
        double askedPercent = day.settings().commitment().gapPercent();
        return sentence
                + CliText.format("; the gap is %.2f%%", chosen.gapPercent())
                + (chosen.gapPercent() > askedPercent + 0.005
                        ? ", above the " + CliText.plain(askedPercent) + "% asked for."
                        : ".");
    }

    private Optional<String> batteries(String where, Table mw, Table storedMwh) {
        if (mw.elements() == 0) {
            return Optional.empty();
        }
        String names =
                CliText.list(day.power().batteries().stream().map(Battery::id).toList());
        double takenMwh = mwh(mw, -1);
        double givenMwh = mwh(mw, 1);
        if (takenMwh + givenMwh < NO_MWH) {
            return Optional.of(where + ", " + names + " neither charged nor discharged.");
        }
        return Optional.of(where + ", " + names + " took " + CliText.mwh(takenMwh) + " and gave "
                + CliText.mwh(givenMwh)
                + ", from "
                + CliText.amount(Values.of(mw.elements(), day::initialStoredMwh).sum()) + " to "
                + CliText.mwh(
                        Math.max(0, storedMwh.row(storedMwh.intervals() - 1).sum())) + " stored.");
    }

    private static double mwh(Table mw, int sign) {
        return Table.of(mw.intervals(), mw.elements(), (t, b) -> Math.max(0, sign * mw.get(t, b)))
                        .sum()
                * Horizon.INTERVAL_HOURS;
    }

    private Optional<String> extraStarts(List<PowerResult> grid) {
        List<String> starts = new ArrayList<>();
        double usd = 0;
        for (int t = 0; t < grid.size(); t++) {
            int interval = t;
            for (int unit : grid.get(t).getExtraStarts()) {
                starts.add(id(unit) + " "
                        + CliText.when(day.horizon(), k -> k == interval).orElseThrow());
                usd += grid.get(t).getStartCostUsd().get(unit);
            }
        }
        return starts.isEmpty()
                ? Optional.empty()
                : Optional.of("Beyond the plan, the replay started " + CliText.list(starts) + ", for "
                        + CliText.usd(usd) + ".");
    }

    private Optional<String> backupFuel(List<PowerResult> grid) {
        PowerResult last = grid.get(grid.size() - 1);
        List<Integer> burners = IntStream.range(0, last.getTankMwh().size())
                .filter(u -> last.getTankMwh().get(u) < day.initialTankMwh(u) - NO_MWH)
                .boxed()
                .toList();
        if (burners.isEmpty()) {
            return Optional.empty();
        }
        double mwh = grid.stream().mapToDouble(PowerResult::getBackupMw).sum() * Horizon.INTERVAL_HOURS;
        double usd = grid.stream().mapToDouble(PowerResult::getBackupCostUsd).sum();
        List<String> empty = burners.stream()
                .filter(u -> last.getTankMwh().get(u) < NO_MWH)
                .map(this::id)
                .toList();
        IntPredicate burning = t -> grid.get(t).getBackupMw() > 0;
        return CliText.when(day.horizon(), burning)
                .map(when -> CliText.list(burners.stream().map(this::id).toList()) + " gave " + CliText.mwh(mwh)
                        + " on backup fuel " + when + ", for " + CliText.usd(usd) + " more than gas"
                        + (empty.isEmpty() ? "." : "; " + CliText.list(empty) + " ran out."));
    }

    private String id(int unit) {
        return day.power().units().get(unit).id();
    }
}
