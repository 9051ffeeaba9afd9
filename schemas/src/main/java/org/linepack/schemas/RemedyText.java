package org.linepack.schemas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.linepack.events.ExpectedCut;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Case;
import org.linepack.model.order.OrderKind;

/** Warnings and remedies in words, as alarms, {@code actions.csv} and the console have them. */
public record RemedyText(Case day) {
    /** The most elements that one order's words name. */
    private static final int NAMED = 4;

    /** Less than this rounds to nothing in a sentence. */
    private static final double UNSEEN_MWH = 0.05;

    /** Such as {@code about 80%}. The top rung of the ladder of paths is at 95%. */
    public static String chance(double percent) {
        return percent >= 100 ? "over 95%" : "about " + Math.round(percent) + "%";
    }

    /** Such as {@code raise the pressure at S1 and S2, and switch G1 to its backup fuel}. */
    public static String orders(List<Order> orders) {
        List<String> parts = new ArrayList<>();
        for (OrderKind kind : OrderKind.values()) {
            List<String> ids = orders.stream()
                    .filter(order -> Orders.kindOf(order) == kind)
                    .map(Order::getElement)
                    .toList();
            if (!ids.isEmpty()) {
                String names = list(ids);
                parts.add(
                        switch (kind) {
                            case RAISE_SET_POINT -> "raise the pressure at " + names;
                            case LOWER_SET_POINT -> "ease off compressor" + (ids.size() > 1 ? "s " : " ") + names;
                            case SAVE_FUEL -> "move output from " + names + " to other units";
                            case CHARGE_BATTERY -> "keep " + names + " charged";
                            case START -> "run " + names;
                            case SWITCH_FUEL -> "switch " + names + " to backup fuel";
                        });
            }
        }
        return String.join("; ", parts);
    }

    /** What to do, by when, at what cost and to what effect, as it stands after an interval. */
    public String advice(TestedRemedy remedy, int interval) {
        if (remedy.getOrders().isEmpty()) {
            String end = clock(remedy.getUntil() - 1, remedy.getTestedIn());
            return "As tested at " + clock(remedy.getTestedIn())
                    + (loses(remedy)
                            ? ", no remedy helps enough for its cost; expect "
                                    + loss(remedy.getShedMwh(), remedy.getHeatCutKg()) + " by " + end + "."
                            : ", no more load or heat would be lost by " + end + ", so no remedy is needed.");
        }
        int last = remedy.getOrders().get(0).getFrom();
        return "Remedy, " + when(last, interval + 1) + ": " + orders(remedy.getOrders()) + ". " + effect(remedy);
    }

    /** Such as {@code It costs $4,200, and leaves no shed in place of 48 MWh shed.} */
    public String effect(TestedRemedy remedy) {
        double usd = remedy.getCostUsd();
        return String.format(
                Locale.ROOT,
                "As tested at %s, that %s $%,.0f and leaves %s by %s, in place of %s.",
                clock(remedy.getTestedIn()),
                usd < -0.5 ? "saves" : "costs",
                Math.abs(usd),
                loss(remedy.getRemainingShedMwh(), remedy.getRemainingHeatCutKg()),
                clock(remedy.getUntil() - 1, remedy.getTestedIn()),
                loss(remedy.getShedMwh(), remedy.getHeatCutKg()));
    }

    /** Why the replay gives a remedy's orders now. */
    public String because(List<ExpectedCut> cuts, TestedRemedy remedy) {
        ExpectedCut first =
                cuts.stream().min(Comparator.comparingInt(ExpectedCut::getFrom)).orElseThrow();
        return "The chance of a fuel cut was " + chance(first.getChancePercent()) + ", first at "
                + day.power().units().get(first.getUnit()).id() + " from " + clock(first.getFrom())
                + ", and this was the last moment to "
                + orders(remedy.getOrders()) + ". " + effect(remedy);
    }

    private String when(int last, int next) {
        if (last == next) {
            return "at once";
        }
        return (last > next ? "by " : "due since ") + clock(last, next - 1);
    }

    /** Whether a test found any loss to remedy. */
    public static boolean loses(TestedRemedy remedy) {
        return remedy.getShedMwh() >= UNSEEN_MWH || remedy.getHeatCutKg() >= 1;
    }

    private static String loss(double shedMwh, double heatCutKg) {
        String shed = shedMwh < UNSEEN_MWH
                ? "no shed"
                : String.format(Locale.ROOT, shedMwh < 10 ? "%.1f MWh shed" : "%,.0f MWh shed", shedMwh);
        return heatCutKg < 1 ? shed : String.format(Locale.ROOT, "%s and %,.0f kg of heat cut", shed, heatCutKg);
    }

    private static String list(List<String> ids) {
        int named = ids.size() > NAMED + 1 ? NAMED : ids.size() - 1;
        String last = ids.size() > NAMED + 1 ? (ids.size() - NAMED) + " more" : ids.get(named);
        return named == 0 ? last : String.join(", ", ids.subList(0, named)) + " and " + last;
    }

    /** In a run of several days, with its date only if that is not the date of another interval. */
    private String clock(int interval, int other) {
        String full = clock(interval);
        boolean sameDay = day.horizon()
                .time(interval)
                .toLocalDate()
                .equals(day.horizon().time(other).toLocalDate());
        return sameDay ? full.substring(full.indexOf(' ') + 1) : full;
    }

    private String clock(int interval) {
        return day.horizon().clock(interval);
    }
}
