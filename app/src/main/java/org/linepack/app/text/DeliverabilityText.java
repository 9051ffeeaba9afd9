package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.plan.AwardTotals;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.ShortfallEpisode;
import org.linepack.model.plan.ShownPercent;

/** The test of a plan's awards in a few plain lines: how much can be delivered, and then the largest episodes. */
public final class DeliverabilityText {
    private static final int MOST_EPISODES = 3;

    private DeliverabilityText() {}

    public static List<String> lines(Case day, Deliverability tested) {
        if (tested.awards().isEmpty()) {
            return List.of("The plan awards no flexible ramp, so there is nothing to deliver.");
        }
        List<ShortfallEpisode> episodes = ShortfallEpisode.of(tested);
        List<String> lines = new ArrayList<>();
        if (episodes.isEmpty()) {
            lines.add(nothingShort(day, tested));
        } else {
            for (Direction direction : Direction.values()) {
                tested.totals(direction).ifPresent(totals -> lines.add(headline(day, direction, totals)));
            }
        }
        for (int n = 0; n < Math.min(MOST_EPISODES, episodes.size()); n++) {
            lines.addAll(episode(day, n + 1, episodes.get(n)));
        }
        if (episodes.size() > MOST_EPISODES) {
            lines.add(rest(episodes.subList(MOST_EPISODES, episodes.size())));
            tested.describeCauses().ifPresent(lines::add);
        }
        if (tested.intervalsShortOfRamp() > 0) {
            lines.add("In " + CliText.count(tested.intervalsShortOfRamp(), "interval")
                    + " a unit's schedule leaves it less ramp than its award; see frp.sharesRamp.");
        }
        return lines;
    }

    /** Such as {@code G1's 12.0 MW up at 18:15, of which junction a allows 46.2%}. */
    public static String describe(Case day, Award award) {
        return unit(day, award.unit()) + "'s " + mw(award.awardMw()) + " "
                + award.direction().label() + " " + at(day, award.interval()) + ", of which " + award.limitedBy()
                + " allows " + percent(award.percent());
    }

    private static String nothingShort(Case day, Deliverability tested) {
        double hours = day.horizon().intervals() * Horizon.INTERVAL_HOURS;
        String shares = Stream.of(Direction.values())
                .flatMap(direction -> tested
                        .totals(direction)
                        .map(totals -> percent(totals.percent()) + " of " + mw(totals.awardedMwh() / hours) + " "
                                + direction.label())
                        .stream())
                .collect(Collectors.joining(" and "));
        String least = tested.worstPercent() == 100 ? "" : "at least " + percent(tested.worstPercent()) + " of ";
        return "The networks can deliver " + least + "every ramp award: on average, " + shares + ".";
    }

    private static String headline(Case day, Direction direction, AwardTotals totals) {
        String share =
                "The networks can deliver " + percent(totals.percent()) + " of the " + direction.label() + " awards";
        if (totals.worstLackingMw() == 0) {
            return share + ".";
        }
        return share + "; at worst " + CliText.amount(totals.worstAwardedMw() - totals.worstLackingMw()) + " of "
                + mw(totals.worstAwardedMw()) + " (" + percent(totals.worstIntervalPercent()) + "), "
                + at(day, totals.worstInterval()) + ".";
    }

    private static List<String> episode(Case day, int number, ShortfallEpisode episode) {
        String when = CliText.when(day.horizon(), Set.copyOf(episode.intervals())::contains)
                .orElseThrow();
        List<String> units = episode.units().stream().map(u -> unit(day, u)).toList();
        return List.of(
                number + ". " + (episode.direction() == Direction.UP ? "Up" : "Down") + " awards are short " + when
                        + ", limited by " + episode.limitedBy() + ": " + CliText.list(units)
                        + (units.size() == 1 ? " lacks" : " lack") + " as much as " + mw(episode.mostLackingMw())
                        + ".",
                "   Cause: " + episode.describeCauses() + ".",
                "   The worst is " + describe(day, episode.worst()) + ".",
                "   Remedy: " + episode.describeRemedy() + ".");
    }

    private static String rest(List<ShortfallEpisode> episodes) {
        double lackingMwh =
                episodes.stream().mapToDouble(ShortfallEpisode::lackingMwh).sum();
        List<String> limits =
                episodes.stream().map(ShortfallEpisode::limitedBy).distinct().toList();
        return CliText.count(episodes.size(), "smaller episode") + (episodes.size() == 1 ? " lacks " : " lack ")
                + CliText.mwh(lackingMwh) + ", limited by " + CliText.list(limits) + "; see the report.";
    }

    private static String percent(double percent) {
        return CliText.plain(ShownPercent.of(percent)) + "%";
    }

    private static String mw(double mw) {
        return CliText.amount(mw) + " MW";
    }

    private static String at(Case day, int interval) {
        return CliText.when(day.horizon(), t -> t == interval).orElseThrow();
    }

    private static String unit(Case day, int unit) {
        return day.power().awardHolders().get(unit);
    }
}
