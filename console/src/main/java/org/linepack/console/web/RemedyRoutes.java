package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.linepack.events.Order;
import org.linepack.schemas.Orders;
import org.linepack.schemas.RemedyText;
import org.linepack.schemas.RunControl;

/** The routes by which an operator tries orders, gives those that were tried, and lifts them. */
record RemedyRoutes(RunControl control, RunIndex runs, OpenRuns open, TrialQueue trials, EventLoop loop) {
    void tryOut(RoutingContext exchange) {
        RunStatus run = runs.named(exchange);
        List<JsonRequest> asked = JsonRequest.of(exchange, "orders").objects("orders", "action", "element", "until");
        if (run.isOver()) {
            throw HttpRefusal.conflict("the run is over");
        }
        open.read(run, run.intervalsDone())
                .compose(read -> awaitTrial(run, read, orders(asked, read)))
                .onSuccess(trial -> ApiJson.send(exchange, ApiJson.OK, trial.view()))
                .onFailure(exchange::fail);
    }

    /** The figures that go on record are the trial's own, never a caller's. */
    void apply(RoutingContext exchange) {
        RunStatus run = SteeringRoutes.controllable(runs.named(exchange));
        JsonRequest body = JsonRequest.of(exchange, "user", "trial");
        String user = body.user();
        String id = body.text("trial");
        answer(exchange, open.read(run, 0).compose(read -> {
            TrialQueue.Trial trial = trials.take(run.id(), id)
                    .orElseThrow(() -> HttpRefusal.conflict(
                            "that trial has been applied already, or is no longer kept; try the orders again"));
            String because = new RemedyText(read.day()).effect(trial.figures());
            return give(
                    run,
                    trial.figures().getOrders().stream()
                            .map(order -> Orders.given(order, because, user))
                            .toList());
        }));
    }

    void lift(RoutingContext exchange) {
        RunStatus run = SteeringRoutes.controllable(runs.named(exchange));
        JsonRequest body = JsonRequest.of(exchange, "user", "action", "element");
        String user = body.user();
        String action = body.text("action");
        String element = body.text("element");
        answer(exchange, open.read(run, run.intervalsDone()).compose(read -> {
            int next = read.intervals();
            if (read.standing().with(run.ordersFrom(next), next).orders().stream()
                    .noneMatch(order -> order.getAction().equals(action)
                            && order.getElement().equals(element))) {
                throw HttpRefusal.conflict("no order to '%s' stands for '%s'".formatted(action, element));
            }
            Order lifting = OrderView.order(action, element, next, next);
            return give(run, List.of(Orders.given(lifting, "The operator lifted it.", user)));
        }));
    }

    private static List<Order> orders(List<JsonRequest> asked, OpenRun read) {
        int next = read.intervals();
        int intervals = read.day().horizon().intervals();
        if (next == 0 || next == intervals) {
            throw HttpRefusal.conflict("orders can be tried only between a run's first interval and its last");
        }
        Orders possible = new Orders(read.day());
        List<Order> orders = new ArrayList<>();
        for (JsonRequest one : asked) {
            Order order = OrderView.order(one.text("action"), one.text("element"), next, one.count("until", intervals));
            if (order.getUntil() <= next) {
                throw HttpRefusal.badRequest("until must be after the run's next interval, which is " + next);
            }
            possible.fault(order).ifPresent(fault -> {
                throw HttpRefusal.badRequest(fault);
            });
            if (orders.stream().anyMatch(other -> Orders.replaces(order, other))) {
                throw HttpRefusal.badRequest(
                        "two orders for '%s' would replace each other; keep one".formatted(order.getElement()));
            }
            orders.add(order);
        }
        return List.copyOf(orders);
    }

    private Future<TrialQueue.Trial> awaitTrial(RunStatus run, OpenRun read, List<Order> orders) {
        return loop.await(trials.tryOut(run.id(), read, orders)).recover(failure -> {
            if (failure instanceof TimeoutException) {
                return Future.failedFuture(
                        new HttpRefusal(HttpRefusal.UNAVAILABLE, "the trial is still being worked out; try again"));
            }
            return Future.failedFuture(
                    SteeringRoutes.unwrapped(failure) instanceof IllegalArgumentException
                            ? HttpRefusal.badRequest(SteeringRoutes.reason(failure))
                            : failure);
        });
    }

    private Future<Integer> give(RunStatus run, List<Order> orders) {
        return SteeringRoutes.carriedOut(loop, control.order(run.id(), orders));
    }

    private static void answer(RoutingContext exchange, Future<Integer> given) {
        given.onSuccess(from -> ApiJson.send(exchange, ApiJson.ACCEPTED, Map.of("from", from)))
                .onFailure(exchange::fail);
    }
}
