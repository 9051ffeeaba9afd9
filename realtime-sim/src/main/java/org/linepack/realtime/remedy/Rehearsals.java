package org.linepack.realtime.remedy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linepack.events.ExpectedCut;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.Warning;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.realtime.grid.SimulatedGrid;
import org.linepack.realtime.remedy.Future.Row;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.PipelineModel;
import org.linepack.schemas.RemedyTrials;

/** Rebuilds a run's present from its results, which hold every measurement and order, and tries more orders there. */
public record Rehearsals(PipelineModel.Factory pipelines) implements RemedyTrials {
    @Override
    public Tried tryOut(Case day, Plan plan, List<IntervalResult> past, List<Order> orders) {
        if (past.isEmpty() || past.size() >= day.horizon().intervals()) {
            throw new IllegalArgumentException("orders can be tried only between a run's first interval and its last");
        }
        Present.Basis basis = new Present.Basis(day, new Measurements(day));
        for (Order order : orders) {
            Optional<String> fault = basis.orders().fault(order);
            if (fault.isPresent() || order.getFrom() < past.size()) {
                throw new IllegalArgumentException(fault.orElse("an order cannot begin in an interval that is past"));
            }
        }
        Present now = present(basis, plan, past);
        Optional<Warning> warning = Optional.ofNullable(past.get(now.interval()).getWarning());
        int lastOnset = warning.stream()
                .flatMap(own -> own.getCuts().stream())
                .mapToInt(ExpectedCut::getFrom)
                .max()
                .orElse(0);
        int lastOrdered = orders.stream().mapToInt(Order::getUntil).max().orElse(0) - 1;
        boolean far = lastOrdered >= now.end(TrialBench.NEAR_INTERVALS)
                || warning.map(Warning::getRemedy)
                        .filter(remedy -> remedy.getUntil() > now.end(TrialBench.NEAR_INTERVALS))
                        .isPresent();
        TrialBench bench = new TrialBench(now, Math.max(lastOnset, lastOrdered), far);
        Future with = bench.with(orders)
                .filter(future -> future.intervals() > 0)
                .orElseThrow(() -> new IllegalArgumentException("the pipeline has no solution under these orders"));
        return new Tried(
                RemedyFigures.of(bench, orders, with),
                with.isAsSafeAs(bench.without()),
                course(bench.without()),
                course(with));
    }

    private Present present(Present.Basis basis, Plan plan, List<IntervalResult> past) {
        SimulatedGrid grid = SimulatedGrid.brief(basis.day(), plan, basis.measurements());
        PipelineModel pipeline = pipelines.of(basis.day(), plan, basis.measurements());
        for (IntervalResult result : past) {
            grid.follow(basis.orders().booked(grid.orders(), result.getOrders()));
            grid.step(result.getInterval(), result.getMeasured(), pipeline::answer);
        }
        return new Present(basis, past.size() - 1, past.get(past.size() - 1).getMeasured(), grid, pipeline);
    }

    private static Course course(Future future) {
        return new Course(
                future.series(Row::shedMw),
                future.series(Row::heatCutKgPerS),
                future.series(row -> row.cutKgPerS().sum()),
                table(future, Row::unitMw),
                table(future, Row::junctionBar));
    }

    private static Table table(Future future, Function<Row, Values> figure) {
        List<Values> columns = IntStream.range(
                        0, figure.apply(future.paths().get(0).get(0)).size())
                .mapToObj(e -> future.series(row -> figure.apply(row).get(e)))
                .toList();
        return Table.of(
                future.intervals(), columns.size(), (k, e) -> columns.get(e).get(k));
    }
}
