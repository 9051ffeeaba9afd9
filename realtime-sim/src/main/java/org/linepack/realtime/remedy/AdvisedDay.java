package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.linepack.events.ExpectedCut;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelRequest;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.Warning;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.WarningSettings;
import org.linepack.model.order.OrderKind;
import org.linepack.model.plan.Plan;
import org.linepack.realtime.grid.FuelRounds;
import org.linepack.realtime.grid.MeasuredInterval;
import org.linepack.realtime.grid.SimulatedGrid;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.PipelineModel;

/** A run's grid with a model of its pipeline. It warns after each interval, tests remedies, and follows orders. */
public final class AdvisedDay {
    private final Present.Basis basis;
    private final SimulatedGrid grid;
    private final PipelineModel pipeline;
    private final boolean warns;

    private EarlyWarning warning = EarlyWarning.NONE;
    private Advisor advisor = Advisor.NONE;
    private OrderReview review = OrderReview.NONE;
    private Map<String, Double> lastMeasured = Map.of();
    /** Before an interval, the replay's own orders for it; once it is open, the operators' too. */
    private List<Order> orders = List.of();

    private AdvisedDay(Present.Basis basis, SimulatedGrid grid, PipelineModel pipeline, boolean warns) {
        this.basis = basis;
        this.grid = grid;
        this.pipeline = pipeline;
        this.warns = warns && !basis.orders().elements(OrderKind.SAVE_FUEL).isEmpty();
    }

    /** The day of a run, with all that its results hold. */
    public static AdvisedDay of(
            String run, Case day, Plan plan, Measurements measurements, PipelineModel.Factory pipelines) {
        return new AdvisedDay(
                new Present.Basis(day, measurements),
                SimulatedGrid.of(run, day, plan, measurements),
                pipelines.of(day, plan, measurements),
                day.settings().replay().warning().act()
                        || day.settings()
                                .alarms()
                                .rule(AlarmKind.FUEL_CUT_EXPECTED)
                                .enabled());
    }

    /** A day that decides all as a run's does, and works out nothing else; see {@link SimulatedGrid#brief}. */
    public static AdvisedDay brief(Case day, Plan plan, Measurements measurements, PipelineModel.Factory pipelines) {
        return new AdvisedDay(
                new Present.Basis(day, measurements),
                SimulatedGrid.brief(day, plan, measurements),
                pipelines.of(day, plan, measurements),
                day.settings().replay().warning().act());
    }

    /** A day that goes on from here by itself, on any thread. */
    public AdvisedDay fork() {
        AdvisedDay fork = new AdvisedDay(basis, grid.fork(), pipeline.detached(), warns);
        fork.warning = warning;
        fork.advisor = advisor;
        fork.review = review;
        fork.lastMeasured = lastMeasured;
        fork.orders = orders;
        return fork;
    }

    /** Takes the next interval through its fuel rounds with the model of the pipeline. */
    public IntervalResult step(int interval, Map<String, Double> measured) {
        give(interval, List.of());
        return advised(grid.step(interval, measured, pipeline::answer));
    }

    /** Dispatches an interval's first round. */
    public FuelRounds open(MeasuredInterval reading) {
        give(reading.interval(), reading.orders());
        return grid.open(reading);
    }

    /** Takes the pipeline's last answer, and has the model take the same step. */
    public IntervalResult commit(FuelRounds rounds, FuelDelivery delivery) {
        if (warns) {
            FuelRequest asked = rounds.request();
            pipeline.answer(new FuelRequest(
                    asked.getRun(),
                    asked.getInterval(),
                    asked.getTime(),
                    asked.getRound(),
                    asked.getFuelKgPerS(),
                    asked.getMeasured(),
                    List.of(),
                    asked.getSetPoints()));
        }
        return advised(grid.commit(rounds, delivery));
    }

    public IntervalResult commitWithoutPipeline(FuelRounds rounds) {
        return advised(grid.commitWithoutPipeline(rounds));
    }

    /** An operator's order comes last, and so overrides the replay's own. */
    private void give(int interval, List<Order> ofOperators) {
        List<Order> all = new ArrayList<>(orders);
        all.addAll(ofOperators);
        orders = all;
        grid.follow(basis.orders().booked(grid.orders(), all));
        review = review.given(interval, all);
    }

    private IntervalResult advised(IntervalResult result) {
        int t = result.getInterval();
        List<Order> given = orders;
        orders = List.of();
        if (!warns || t + 1 == basis.day().horizon().intervals()) {
            return with(result, null, null, given);
        }
        Present now = new Present(basis, t, result.getMeasured(), grid, pipeline);
        boolean upset = !given.isEmpty() || now.hasNewOutage(Math.max(0, t - 1), lastMeasured);
        lastMeasured = result.getMeasured();
        warning = warning.next(now, upset);
        List<ExpectedCut> cuts = warning.cuts(t);
        WarningSettings settings = basis.day().settings().replay().warning();
        if (settings.act() || settings.remedies()) {
            advisor = advisor.next(now, warning, upset, Future.Row.loses(result), review::leavesOperatorsAlone);
            orders = advisor.due();
        }
        if (cuts.isEmpty() && review.isDue(t)) {
            orders = review.lifts(now);
            review = review.putOff(t);
        }
        return with(
                result,
                (double) warning.chancePercent(),
                cuts.isEmpty() ? null : new Warning(cuts, advisor.remedy().orElse(null)),
                given);
    }

    private static IntervalResult with(
            IntervalResult result, @Nullable Double chancePercent, @Nullable Warning warning, List<Order> orders) {
        return new IntervalResult(
                result.getRun(),
                result.getInterval(),
                result.getTime(),
                result.getMeasured(),
                result.getEstimated(),
                result.getRounds(),
                result.getPower(),
                result.getPipeline(),
                result.getProjection(),
                result.getDeployment(),
                chancePercent,
                warning,
                orders);
    }
}
