package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.linepack.model.Carryover;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.contract.Nomination;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy.Change;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/** The kinds of change that remedies are made of. Each has the new values for the intervals from its first. */
final class Changes {
    private Changes() {}

    /** A limit, a switch or a fixed set point of the case. */
    record CaseValues(Signal signal, int first, Values values) implements Change {
        @Override
        public Case applyTo(Case day) {
            Horizon horizon = day.horizon().withTail();
            return day.withSeries(changed(day.forecast(), horizon), changed(day.actual(), horizon));
        }

        private Timeline changed(Timeline timeline, Horizon horizon) {
            Values all = Values.of(
                    horizon.intervals(),
                    t -> t >= first && t < first + values.size()
                            ? values.get(t - first)
                            : timeline.value(signal, horizon.instant(t)));
            return timeline.with(Map.of(signal, Series.perInterval(horizon, all, false)));
        }
    }

    /** The planned pressure of a junction, which is the set point of whatever holds it. */
    record PlannedPressures(int junction, int first, Values bar) implements Change {
        @Override
        public Plan applyTo(Plan plan) {
            GasPlan gas = plan.gas();
            List<Values> rows = new ArrayList<>(gas.junctionBar().rows());
            for (int k = 0; k < bar.size(); k++) {
                double[] row = rows.get(first + k).toArray();
                row[junction] = bar.get(k);
                rows.set(first + k, Values.of(row));
            }
            GasPlan changed = new GasPlan(
                    gas.initial(),
                    new Table(rows),
                    gas.supplyKgPerS(),
                    gas.fuelKgPerS(),
                    gas.priceUsdPerKg(),
                    gas.linepackKg());
            return new Plan(plan.schedule(), changed, plan.summary(), plan.iterations());
        }
    }

    /** Suppliers that hold their planned flows hold their planned pressures instead, all day. */
    record HoldPressures() implements Change {
        @Override
        public Case applyTo(Case day) {
            ReplaySettings replay = day.settings().replay();
            return replay.gasControl() == GasControl.FLOW
                    ? day.withSettings(day.settings()
                            .withReplay(new ReplaySettings(GasControl.PRESSURE, replay.lookAhead(), replay.warning())))
                    : day;
        }
    }

    /** A rate that a contract has before the plan nominates. */
    record Nominated(int contract, Nomination nomination) implements Change {
        @Override
        public Case applyTo(Case day) {
            Carryover old = day.initial().carried();
            Map<Integer, List<Nomination>> all = new HashMap<>(old.nominations());
            all.merge(
                    contract,
                    List.of(nomination),
                    (given, more) ->
                            Stream.concat(given.stream(), more.stream()).toList());
            return day.withStart(
                    day.horizon(),
                    day.initial()
                            .withCarried(new Carryover(
                                    old.trippedMinutes(), old.backupMinutes(), old.takenKg(), all, old.alarms())));
        }
    }

    /** Every unit's and battery's awards in one direction. */
    record Awards(Direction direction, int first, List<Values> awardMw) implements Change {
        Table applyTo(Table allDayMw) {
            List<Values> rows = new ArrayList<>(allDayMw.rows());
            for (int k = 0; k < awardMw.size(); k++) {
                rows.set(first + k, awardMw.get(k));
            }
            return new Table(rows);
        }

        @Override
        public Plan applyTo(Plan plan) {
            FrpAwards old = direction.awards(plan.schedule());
            FrpAwards changed = FrpAwards.ofHolders(
                    applyTo(old.holderMw()),
                    old.awardMw().elements(),
                    old.requiredMw(),
                    old.shortfallMw(),
                    old.priceUsdPerMwh());
            return new Plan(direction.with(plan.schedule(), changed), plan.gas(), plan.summary(), plan.iterations());
        }
    }
}
