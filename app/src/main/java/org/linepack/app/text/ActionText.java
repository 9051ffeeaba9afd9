package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.events.Warning;
import org.linepack.model.Case;
import org.linepack.model.plan.Schedule;
import org.linepack.schemas.Action;
import org.linepack.schemas.ActionLog;
import org.linepack.schemas.RemedyText;

/** The remedies that a replay took, or else the one that it advised. */
final class ActionText {
    private static final int SHOWN_REMEDIES = 4;
    private static final double GOOD_SHARE = 1.0 / 3;

    private ActionText() {}

    static List<String> lines(Case day, Schedule schedule, List<IntervalResult> results) {
        List<String> taken = new ArrayList<>();
        for (IntervalResult result : results) {
            List<Order> given = result.getOrders().stream()
                    .filter(order -> order.getUntil() > order.getFrom())
                    .toList();
            if (!given.isEmpty()) {
                taken.add("At " + day.horizon().clock(result.getInterval()) + " the order was to "
                        + RemedyText.orders(given) + ".");
            }
        }
        if (taken.isEmpty()) {
            return advised(day, results).stream().toList();
        }
        List<String> lines = new ArrayList<>(taken.subList(0, Math.min(SHOWN_REMEDIES, taken.size())));
        lines.add((taken.size() > SHOWN_REMEDIES ? "More orders followed. " : "") + "actions.csv says why.");
        for (Action action : ActionLog.of(day, schedule, results)) {
            int at = action.because().indexOf(Action.NOT_CARRIED_OUT);
            if (at >= 0) {
                lines.add("The order \"" + action.action() + "\" to " + action.element() + " at "
                        + day.horizon().clock(action.interval()) + " did nothing: "
                        + action.because().substring(at + Action.NOT_CARRIED_OUT.length()));
            }
        }
        return lines;
    }

    /** The first remedy that would have saved a good part of what the best would. */
    private static Optional<String> advised(Case day, List<IntervalResult> results) {
        List<TestedRemedy> remedies = results.stream()
                .flatMap(result -> Optional.ofNullable(result.getWarning()).map(Warning::getRemedy).stream())
                .filter(remedy -> !remedy.getOrders().isEmpty())
                .toList();
        double mostMwh =
                remedies.stream().mapToDouble(ActionText::savedMwh).max().orElse(0);
        return remedies.stream()
                .filter(remedy -> savedMwh(remedy) >= Math.min(mostMwh, GOOD_SHARE * mostMwh))
                .findFirst()
                .map(remedy -> new RemedyText(day).advice(remedy, remedy.getTestedIn())
                        + (day.settings().replay().warning().act()
                                ? ""
                                : " To take such remedies, set replay.onWarning=act."));
    }

    private static double savedMwh(TestedRemedy remedy) {
        return remedy.getShedMwh() - remedy.getRemainingShedMwh();
    }
}
